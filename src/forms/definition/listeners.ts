import type { Expression, SqlBool } from "kysely";
import type { Problem } from "../../values/problem.ts";
import type { Plain } from "../../values/value-type.ts";
import type { Context } from "../context.ts";
import type { Stored } from "../sheet.ts";
import type { DialogResult } from "../steps.ts";
import type { Reply } from "../view.ts";
import type { Definition } from "./definition.ts";
import { perDefinition } from "./definition.ts";
import type { Awaitable, Fields, NameOf, Values, Writable } from "./field.ts";

type LineValues<L> = Values<L> & { readonly key: string };
export type FormValues<H, L> = Values<H> & { readonly lines: readonly LineValues<L>[] };
export type PathOf<H, L> = NameOf<H> | `lines.${NameOf<L>}`;

/** What every handler is given. */
export interface FormEvent<H = Fields, L = Fields> {
  /** Given when the form was opened. */
  readonly params: Readonly<Record<string, string>>;
  /** For keeping things between requests. */
  readonly vars: Record<string, Plain | null>;
  readonly context: Context;
  readonly values: FormValues<H, L>;
  /** Absent while the record is new. */
  readonly stored?: Stored;
  readonly reply: Reply;
  /** Sets head fields, except those that the user has supplied since. Fills and calculations follow. */
  set(values: Writable<H>): void;
  setLine(key: string, values: Writable<L>): void;
  /** Replaces the lines, unless the user has supplied some along with the cause. */
  setLines(lines: readonly Writable<L>[]): void;
  /** Refuses the form: as a whole, at a head field, or at a field of the line with that key. */
  reject(problem: string | Problem, field?: NameOf<H>): void;
  reject(problem: string | Problem, field: NameOf<L>, line: string): void;
  /** Another listener of this form, by its key. */
  listener<T extends object>(key: string): T | undefined;
}

interface AtField<H, L> {
  readonly field: PathOf<H, L>;
  /** The line that the field is in, if it is in one. */
  readonly line?: LineValues<L>;
}

export const FRAME_EVENTS = [
  "opened",
  "activated",
  "deactivated",
  "resized",
  "modified",
  "closing",
  "closed",
] as const;
type FrameEvent = (typeof FRAME_EVENTS)[number];

export type Comparison = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** The events, each with what it adds to `FormEvent`. */
export interface Events<H = Fields, L = Fields> {
  /** The form is about to be drawn. */
  initialised: object;
  /** A field has a new value that passed its own rules. */
  validateValue: AtField<H, L> & { readonly value: unknown; refuse(problem: string | Problem): void };
  /** A field has a new value, and calculations have run. */
  changed: AtField<H, L> & { readonly value: unknown };
  /** Every field is sound by itself; is the form? */
  validate: object;
  /** A form that is not stored was submitted, and is valid. This runs in a transaction. */
  submit: object;
  /** A button or script asked for an action that the framework does not know. The form may be incomplete. */
  action: { readonly name: string; readonly selected: readonly LineValues<L>[] };
  /** A dialog is closing; `reject` keeps it open. Its value comes from the browser, unchecked. */
  dialogReturned: { readonly name: string; readonly result: DialogResult; readonly value: unknown };
  /** Narrows what a lookup may find: by a field of its target, or by SQL on the table `t`. */
  lookupConditions: AtField<H, L> & {
    where(field: string, comparison: Comparison, value: Plain | null): void;
    where(condition: Expression<SqlBool>): void;
  };
  /** The records that a lookup found. Remove, reorder or change them in place. */
  lookupResults: AtField<H, L> & { readonly results: Record<string, unknown>[] };
  /** An action or transition is about to be carried out. `reject` vetoes it. */
  before: { readonly action: string };
  after: { readonly action: string };
  /** `proceed` carries the action out, with what has been set so far. */
  around: { readonly action: string; proceed(): Promise<void> };
  /** These are the values of a copy of the record with that id, not yet validated. `set` alters them. */
  copied: { readonly original: number };
  /** An imported document is valid, and about to be stored. `reject` refuses it. */
  importing: object;
  /** It has been stored, in the import's transaction. A dry run undoes that afterwards. */
  imported: object;
  /** A mass delete has reached this record. `reject` excepts it. */
  massDeleting: object;
  /** A mass delete has ended. These are keys, and there are no values. */
  massDeleted: {
    readonly deleted: readonly string[];
    readonly skipped: readonly { key: string; reason: string }[];
  };
  /** Something happened to the frame that the form is in. `reject` vetoes `closing`. */
  frame: { readonly name: FrameEvent };
  /** The form has left the page. A browser that is killed cannot say so. */
  closed: object;
}

export type Handlers<H = Fields, L = Fields> = {
  [Name in keyof Events]?: (event: FormEvent<H, L> & Events<H, L>[Name]) => Awaitable<unknown>;
} & {
  /** The fields whose events it wants. Without this it hears of all, and every change posts the whole form. */
  readonly watch?: readonly PathOf<H, L>[];
};

export interface Listener {
  readonly key?: string;
  readonly handlers: Handlers;
}

/** Those that handle an event and, if it is about a field, watch that field. */
export function listenersOf(definition: Definition, name: keyof Events, path?: string): Handlers[] {
  const hearing: Handlers[] = [];
  for (const { handlers } of definition.listeners)
    if (handlers[name] && (!path || (handlers.watch?.includes(path) ?? true))) hearing.push(handlers);
  return hearing;
}

const EVENTS_OF_FIELDS = ["changed", "validateValue", "lookupConditions", "lookupResults"] as const;

/** A save asks about every cell, and most definitions listen for none. */
const eventsHeard = perDefinition(
  ({ listeners }) =>
    new Set(EVENTS_OF_FIELDS.filter((name) => listeners.some(({ handlers }) => handlers[name]))),
);

export function isHeard(
  definition: Definition,
  path: string,
  ...names: (typeof EVENTS_OF_FIELDS)[number][]
): boolean {
  return names.some(
    (name) => eventsHeard(definition).has(name) && listenersOf(definition, name, path).length > 0,
  );
}
