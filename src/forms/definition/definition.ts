import type { Context } from "../context.ts";
import type { Density, PanelColumns } from "./appearance.ts";
import type { AnyValues, Awaitable, Field, Fields } from "./field.ts";
import type { Transitions } from "./life-cycle.ts";
import type { Listener } from "./listeners.ts";

/** `form` is not stored; `single` has one row per company; a `document` is a record with a state. */
export type Kind = "form" | "record" | "document" | "single";

/** Where a field lives: once in the head, or in every line. */
export type Scope = "head" | "lines";

export interface Calc {
  readonly scope: Scope;
  /** Paths: `total` for a head field and `lines.qty` for a line's. */
  readonly inputs: readonly string[];
  /** Names of fields in the calculation's own scope. */
  readonly results: readonly string[];
  run(values: AnyValues, context: Context): Awaitable<AnyValues>;
}

/** Head fields by place. Those not named go, in declared order, above the lines. */
export interface Layout<Name extends string = string> {
  readonly columns?: PanelColumns;
  readonly density?: Density;
  readonly head?: readonly Name[];
  readonly foot?: readonly Name[];
  readonly totals?: readonly Name[];
  /** Sub-forms, each behind a button. */
  readonly dialogs?: Readonly<
    Record<
      string,
      { readonly fields: readonly Name[]; readonly columns?: PanelColumns; readonly keys?: string }
    >
  >;
}

export interface ListOptions<Name extends string = string> {
  readonly columns?: readonly Name[];
  /** Searched besides the key and the title. */
  readonly search?: readonly Name[];
  /** The columns of the search pane and of search dialogs. By default, the first three. */
  readonly pane?: readonly Name[];
  /** A leading minus sorts downwards. */
  readonly sort?: Name | `-${Name}`;
}

/** What the namecard of a definition's records shows. */
export interface CardOptions<Name extends string = string, V = AnyValues> {
  readonly fields?: readonly Name[];
  /** An address that starts with `/` opens in a tab, and an `https:` one outside. */
  links?(
    values: V & { readonly id: number },
    context: Context,
  ): readonly { readonly label: string; readonly href: string }[];
}

/** Parts of a record's screen: `false` hides one, and a function's TSX replaces it. */
export type FrameParts = Readonly<
  Partial<
    Record<"search" | "toolbar" | "side" | "company", false | ((context: Context, id?: number) => object)>
  >
>;

/** How a record is printed. Whatever is left out follows from the definition. Texts are message keys or English. */
export interface PrintOptions<Head extends string = string, Line extends string = string> {
  readonly title?: string;
  /** Whom it is addressed to. */
  readonly party?: { readonly label: string; readonly lines: readonly string[] };
  readonly facts?: readonly Head[];
  readonly columns?: readonly Line[];
  /** Rows to print in place of the lines. */
  readonly table?: readonly (readonly {
    readonly label: string;
    readonly field: Field;
    readonly value: unknown;
  }[])[];
  readonly totals?: readonly Head[];
  /** The money field that is written in words, and that a PromptPay code asks for. */
  readonly amount?: Head;
  readonly promptPay?: boolean;
  /** The text of any other QR code. */
  readonly qr?: string;
  readonly notes?: readonly string[];
  readonly signatures?: readonly string[];
}

/** Frozen data from which the table, screen, list and API all follow. */
export interface Definition {
  readonly name: string;
  readonly kind: Kind;
  /** The definition whose tables hold the records: itself, unless this is a variant. */
  readonly storedAs: string;
  /** @internal The declared definition, if this one has been tailored to a user. */
  readonly origin?: Definition;
  /** `admin`, `everyone`, or the name of another definition whose rights it follows. Otherwise roles say. */
  readonly access?: string;
  readonly label?: string;
  readonly plural?: string;
  /** A Lucide icon's name. */
  readonly icon?: string;
  /** A shortcut for its entry in the menu. */
  readonly keys?: string;
  readonly card?: CardOptions;
  readonly frame?: FrameParts;
  /** Print layouts by name. The first is the usual one. */
  readonly prints?: Readonly<
    Record<string, (values: AnyValues, context: Context) => Awaitable<PrintOptions>>
  >;
  readonly fields: Fields;
  readonly lines: Fields;
  readonly minLines: number;
  /** The field that people know a record by, and type into lookups. */
  readonly key?: string;
  /** The field shown beside the key. */
  readonly title?: string;
  /** The field that puts a document in a period. */
  readonly date?: string;
  readonly transitions: Transitions;
  readonly layout: Layout;
  readonly list: ListOptions;
  /** @internal */
  readonly calcs: readonly Calc[];
  /** @internal */
  readonly listeners: readonly Listener[];
}

/** A mistake in code or settings, whose message says what to change. It is shown without a stack trace. */
export class SetupError extends Error {}

export function hasLines(definition: Definition): boolean {
  return Object.keys(definition.lines).length > 0;
}

export function fieldsIn(definition: Definition, scope: Scope): Fields {
  return scope === "head" ? definition.fields : definition.lines;
}

/** The fields of the head and then of the lines, each with its place. */
export function everyField(
  definition: Definition,
): { scope: Scope; name: string; path: string; field: Field }[] {
  return (["head", "lines"] as const).flatMap((scope) =>
    Object.entries(fieldsIn(definition, scope)).map(([name, field]) => ({
      scope,
      name,
      path: pathOf(scope, name),
      field,
    })),
  );
}

/** Safe for names from outside, such as `__proto__`. */
export function findField(definition: Definition, scope: Scope, name: string): Field | undefined {
  const fields = fieldsIn(definition, scope);
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

export function getField(definition: Definition, scope: Scope, name: string): Field {
  const field = findField(definition, scope, name);
  if (field) return field;
  const known = Object.keys(fieldsIn(definition, scope)).join(", ");
  throw new SetupError(`"${definition.name}" has no field "${pathOf(scope, name)}". Use one of: ${known}.`);
}

export function searchedNamesOf({ key, title, list }: Definition): string[] {
  return [...new Set([key, title, ...(list.search ?? [])])].filter((name) => name !== undefined);
}

/** The fields above the lines, in their order. */
export function headNamesOf({ fields, layout }: Definition): string[] {
  const { head = [], foot = [], totals = [], dialogs = {} } = layout;
  const placed = [...head, ...foot, ...totals, ...Object.values(dialogs).flatMap(({ fields }) => fields)];
  return [...head, ...Object.keys(fields).filter((name) => !placed.includes(name))];
}

export function pathOf(scope: Scope, name: string): string {
  return scope === "head" ? name : `lines.${name}`;
}

export function splitPath(path: string): [Scope, string] {
  return path.startsWith("lines.") ? ["lines", path.slice("lines.".length)] : ["head", path];
}

/** Remembers what is derived from a definition, which cannot change. */
export function perDefinition<T>(derive: (definition: Definition) => T): (definition: Definition) => T {
  const derived = new WeakMap<Definition, T>();
  return (definition) => {
    const result = derived.get(definition) ?? derive(definition);
    derived.set(definition, result);
    return result;
  };
}
