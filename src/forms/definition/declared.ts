import type { Context } from "../context.ts";
import type { CardOptions, Definition, FrameParts, Layout, ListOptions, PrintOptions } from "./definition.ts";
import type { Awaitable, FieldOptions, Fields, NameOf, ValueOf, Values, Writable } from "./field.ts";
import type { Transitions } from "./life-cycle.ts";
import type { Events, FormValues, Handlers, PathOf } from "./listeners.ts";

type Prefixed<Prefix extends string, F> = `${Prefix}.${NameOf<F>}`;
type Under<Prefix extends string, Path> = Path extends `${Prefix}.${infer Name}` ? Name : never;
type Picked<F, Names> = Pick<Values<F>, Names & keyof F>;

export interface Declaration<H, L> {
  readonly fields: H & Fields<NameOf<H>>;
  readonly lines?: L & Fields<NameOf<L>>;
  readonly minLines?: number;
  readonly label?: string;
  readonly plural?: string;
  readonly icon?: string;
  /** A shortcut for its entry in the menu. */
  readonly keys?: string;
  readonly card?: NoInfer<CardOptions<NameOf<H>, Values<H>>>;
  readonly frame?: FrameParts;
  /** Defaults to the first numbered field, or else `code`. */
  readonly key?: NoInfer<NameOf<H>>;
  /** Defaults to `name`. */
  readonly title?: NoInfer<NameOf<H>>;
  /** The field that puts a document in a period. Defaults to `date`. */
  readonly date?: NoInfer<NameOf<H>>;
  /** A document's ways from state to state, by name. Defaults to post and cancel. */
  readonly transitions?: Transitions;
  /** `admin` or `everyone`, if it is not for roles to say. */
  readonly access?: "admin" | "everyone";
  readonly layout?: NoInfer<Layout<NameOf<H>>>;
  readonly list?: NoInfer<ListOptions<NameOf<H>>>;
}

interface Overrides<H, L> extends Omit<Declaration<H, L>, "fields" | "lines" | "key"> {
  readonly fields?: { readonly [N in keyof H]?: FieldOptions<ValueOf<H[N]>, Values<H>> };
  readonly lines?: {
    readonly [N in keyof L]?: FieldOptions<ValueOf<L[N]>, Values<L> & { readonly head: Values<H> }>;
  };
}

/** A definition that knows its fields' types. Every method returns a new one. */
export interface Declared<H extends Fields, L extends Fields> extends Definition {
  readonly fields: H;
  readonly lines: L;

  /** Calculates fields of a line from others of that line and from `head.…` fields. */
  lineCalc<Input extends NameOf<L> | Prefixed<"head", H>, Result extends NameOf<L>, Args extends unknown[]>(
    inputs: readonly Input[],
    results: readonly Result[],
    run: (
      values: NoInfer<Picked<L, Input> & { readonly head: Picked<H, Under<"head", Input>> }>,
      context: Context,
      ...args: Args
    ) => Awaitable<NoInfer<Required<Pick<Writable<L>, Result>>>>,
    ...args: Args
  ): Declared<H, L>;

  /** Calculates head fields from others and from `lines.…` fields. */
  calc<Input extends NameOf<H> | Prefixed<"lines", L>, Result extends NameOf<H>, Args extends unknown[]>(
    inputs: readonly Input[],
    results: readonly Result[],
    run: (
      values: NoInfer<Picked<H, Input> & { readonly lines: readonly Picked<L, Under<"lines", Input>>[] }>,
      context: Context,
      ...args: Args
    ) => Awaitable<NoInfer<Required<Pick<Writable<H>, Result>>>>,
    ...args: Args
  ): Declared<H, L>;

  /** Adds a listener with a single handler. */
  on<Name extends keyof Events>(
    event: Name,
    handler: NonNullable<Handlers<H, L>[Name]>,
    watch?: readonly PathOf<H, L>[],
  ): Declared<H, L>;

  /** Runs before these actions or transitions, in their transaction. `reject` vetoes them. */
  before(actions: string | readonly string[], handler: NonNullable<Handlers<H, L>["before"]>): Declared<H, L>;

  /** Runs after them, still in their transaction. */
  after(actions: string | readonly string[], handler: NonNullable<Handlers<H, L>["after"]>): Declared<H, L>;

  /** Wraps these actions, transitions or `action` listeners. It calls `proceed` or, to refuse, `reject`. */
  around(actions: string | readonly string[], handler: NonNullable<Handlers<H, L>["around"]>): Declared<H, L>;

  /** Adds fields, as an extension does to another module's definition. */
  add<MoreHead extends Fields = Record<never, never>, MoreLines extends Fields = Record<never, never>>(more: {
    readonly fields?: MoreHead;
    readonly lines?: MoreLines;
  }): Declared<H & MoreHead, L & MoreLines>;

  /** Adds a listener under a key, in place of any that has that key already. */
  listen(key: string, listener: Handlers<H, L> & Readonly<Record<string, unknown>>): Declared<H, L>;

  /** Adds a print layout. The first is the usual one. */
  print(
    name: string,
    layout: (values: FormValues<H, L>, context: Context) => Awaitable<PrintOptions<NameOf<H>, NameOf<L>>>,
  ): Declared<H, L>;

  /** Changes options. Here, unlike in the declaration, functions of the values are typed. */
  with(overrides: Overrides<H, L>): Declared<H, L>;

  /** Another use of the same records, with its own name, screen and options. */
  variant(name: string, overrides?: Overrides<H, L>): Declared<H, L>;
}

/** The values of a definition's records: `ValuesOf<typeof invoice>`. */
export type ValuesOf<D extends Definition> = FormValues<D["fields"], D["lines"]>;
