import type { Problem } from "../values/problem.ts";
import type { Context } from "./context.ts";
import type { Awaitable, Fields, NameOf, Values } from "./field.ts";
import { cellOf, formValuesOf, type Sheet, type Stored } from "./sheet.ts";

export type FormValues<H, L> = Values<H> & {
  readonly lines: readonly (Values<L> & { readonly key: string })[];
};

/** What every handler is given. */
export interface FormEvent<H = Fields, L = Fields> {
  readonly context: Context;
  readonly values: FormValues<H, L>;
  /** Absent while the record is new. */
  readonly stored?: Stored;
  /** Refuses the form: as a whole, at a head field, or at a field of the line with that key. */
  reject(problem: string | Problem, field?: NameOf<H>): void;
  reject(problem: string | Problem, field: NameOf<L>, line: string): void;
}

/** The events, each with what it adds to `FormEvent`. */
export interface Events {
  /** Every field is sound by itself; is the form? */
  validate: object;
}

export type Handlers<H = Fields, L = Fields> = {
  [Name in keyof Events]?: (event: FormEvent<H, L> & Events[Name]) => Awaitable<unknown>;
};

export interface Listener {
  readonly key?: string;
  readonly handlers: Handlers;
}

/** Calls the handlers of one event, in the order that they were added. */
export async function notify<Name extends keyof Events>(
  sheet: Sheet,
  context: Context,
  name: Name,
  detail: Events[Name],
): Promise<void> {
  for (const { handlers } of sheet.definition.listeners) {
    if (handlers[name]) await handlers[name]({ ...eventOf(sheet, context), ...detail });
  }
}

function eventOf(sheet: Sheet, context: Context): FormEvent {
  return {
    context,
    values: formValuesOf(sheet) as FormEvent["values"],
    stored: sheet.stored,
    reject(reason: string | Problem, field?: string, line?: string): void {
      const problem = typeof reason === "string" ? { code: reason } : reason;
      const row = line === undefined ? sheet.head : sheet.lines.find(({ key }) => key === line);
      if (row && field) cellOf(row, field).problem ??= problem;
      else sheet.problems.push({ ...problem, locator: sheet.definition.name });
    },
  };
}
