import type { Context } from "../context.ts";
import { checkDefinition } from "./check-definition.ts";
import type { Declaration, Declared } from "./declared.ts";
import {
  type Calc,
  type Definition,
  getField,
  type Kind,
  type PrintOptions,
  type Scope,
  SetupError,
} from "./definition.ts";
import type { AnyValues, Awaitable, Fields } from "./field.ts";
import { EVENTS, strayIn } from "./known-options.ts";
import { ACTIONS, POST_AND_CANCEL } from "./life-cycle.ts";
import type { Events } from "./listeners.ts";

type NoLines = Record<never, never>;
type Declare = <H extends Fields, L extends Fields = NoLines>(
  name: string,
  declaration: Declaration<H, L>,
) => Declared<H, L>;

interface AnyOverrides extends Partial<Omit<Definition, "fields" | "lines">> {
  readonly fields?: Readonly<Record<string, object>>;
  readonly lines?: Readonly<Record<string, object>>;
}
type Calculation = (values: AnyValues, context: Context, ...args: unknown[]) => Awaitable<AnyValues>;

function declaring(kind: Kind): Declare {
  return (name, { fields, lines, key, title, ...options }) => {
    if (!fields) throw new SetupError(`Give "${name}" its "fields".`);
    const names = Object.keys(fields);
    const numbered = names.find((name) => fields[name]?.numbering);
    const base: Definition = {
      minLines: 0,
      layout: {},
      list: {},
      transitions: kind === "document" ? POST_AND_CANCEL : {},
      date: kind === "document" && fields.date?.type?.name === "date" ? "date" : undefined,
      ...(options as Partial<Definition>),
      name,
      kind,
      storedAs: name,
      fields,
      lines: lines ?? {},
      key: key ?? numbered ?? names.find((name) => name === "code"),
      title: title ?? names.find((name) => name === "name"),
      calcs: [],
      listeners: [],
    };
    const declared = build<never, never>(base);
    if (base.key === undefined || kind === "form") return declared;
    const required = !getField(base, "head", base.key).numbering;
    return build(overridden(base, { fields: { [base.key]: { unique: true, required } } }));
  };
}

function overridden(base: Definition, { fields = {}, lines = {}, ...rest }: AnyOverrides): Definition {
  const merge = (scope: Scope, changes: Readonly<Record<string, object>>): Fields =>
    Object.fromEntries(
      Object.entries(changes).map(([name, change]) => [name, { ...getField(base, scope, name), ...change }]),
    );
  return {
    ...base,
    ...rest,
    fields: { ...base.fields, ...merge("head", fields) },
    lines: { ...base.lines, ...merge("lines", lines) },
  };
}

function withAdded(fields: Fields, more: Fields = {}): Fields {
  const taken = Object.keys(more).find((name) => Object.hasOwn(fields, name));
  if (taken)
    throw new SetupError(`There is a field "${taken}" already. Change it by "with", or use another name.`);
  return {
    ...fields,
    ...Object.fromEntries(Object.entries(more).map(([name, field]) => [name, { ...field, isAdded: true }])),
  };
}

function build<H extends Fields, L extends Fields>(definition: Definition): Declared<H, L> {
  checkDefinition(definition);
  const adding =
    (scope: Scope, toPath: (input: string) => string) =>
    (inputs: string[], results: string[], calculate: Calculation, ...args: unknown[]): Definition => {
      if (!Array.isArray(inputs) || !Array.isArray(results) || typeof calculate !== "function")
        throw new SetupError(
          `In "${definition.name}": write a calculation as (["input"], ["result"], (values) => ({ result })).`,
        );
      const run: Calc["run"] = (values, context) => calculate(values, context, ...args);
      const calc = { scope, inputs: inputs.map(toPath), results, run };
      return build({ ...definition, calcs: [...definition.calcs, calc] });
    };
  const listen = (key: string | undefined, handlers: object): Definition => {
    const others = definition.listeners.filter((listener) => key === undefined || listener.key !== key);
    return build({ ...definition, listeners: [...others, { key, handlers }] });
  };
  const hooking =
    (event: "before" | "after") =>
    (given: string | string[], handler: (event: { action: string }) => unknown): Definition => {
      const [actions, known] = [[given].flat(), [...ACTIONS, ...Object.keys(definition.transitions)]];
      const unknown = actions.find((action) => !known.includes(action));
      if (unknown)
        throw new SetupError(
          `"${definition.name}" has no action "${unknown}". Use one of: ${known.join(", ")}.`,
        );
      return listen(undefined, {
        [event]: (occasion: { action: string }) => actions.includes(occasion.action) && handler(occasion),
      });
    };
  const declared: Definition = Object.assign({}, definition, {
    calc: adding("head", (input) => input),
    lineCalc: adding("lines", (input) => (input.startsWith("head.") ? input.slice(5) : `lines.${input}`)),
    on(event: string, handler: unknown, watch?: string[]) {
      const stray = strayIn({ [event]: handler }, EVENTS, "event");
      if (stray) throw new SetupError(`"${definition.name}" ${stray}`);
      return listen(undefined, { [event]: handler, watch });
    },
    listen,
    print: (name: string, layout: () => PrintOptions) =>
      build({ ...definition, prints: { ...definition.prints, [name]: layout } }),
    around: (actions: string | string[], handler: (event: Events["around"]) => unknown) =>
      listen(undefined, {
        around: (event: Events["around"]) =>
          [actions].flat().includes(event.action) ? handler(event) : event.proceed(),
      }),
    add: (more: Partial<Pick<Definition, "fields" | "lines">>) =>
      build({
        ...definition,
        fields: withAdded(definition.fields, more.fields),
        lines: withAdded(definition.lines, more.lines),
      }),
    before: hooking("before"),
    after: hooking("after"),
    with: (overrides: AnyOverrides) => build(overridden(definition, overrides)),
    variant: (name: string, overrides: AnyOverrides = {}) =>
      build(overridden(definition, { label: undefined, plural: undefined, ...overrides, name })),
  });
  // The one place where field types are put on: `Declared` checks them, and the framework needs none.
  return frozen(declared) as Declared<H, L>;
}

function frozen<T>(value: T): T {
  const isData = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  if (!isData || Object.isFrozen(value)) return value;
  Object.freeze(value);
  // A listener's own object may keep state.
  for (const [name, part] of Object.entries(value)) if (name !== "handlers") frozen(part);
  return value;
}

/** Master data, such as customers: known by a code, and the target of lookups. */
export const record = declaring("record");

/** A business document, such as an invoice: a head, lines, a number and a state. */
export const document = declaring("document");

/** A record of which each company has exactly one, such as its settings. */
export const single = declaring("single");

/** A form that is not stored. Its `submit` listeners say what it is for. */
export const form = declaring("form");
