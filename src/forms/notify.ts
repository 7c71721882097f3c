import type { Problem } from "../values/problem.ts";
import { pathOf } from "./definition/definition.ts";
import type { AnyValues } from "./definition/field.ts";
import { type Events, type FormEvent, listenersOf } from "./definition/listeners.ts";
import type { Entering } from "./entering.ts";
import { calculate } from "./instacalc.ts";
import { newLineKey } from "./protocol.ts";
import { blankRow, type Cell, cellOf, ENTERED, formValuesOf, type Row, scopeOf, valuesOf } from "./sheet.ts";
import { Reply } from "./view.ts";

interface Occasion {
  /** When the cause happened. By default it is after all that was entered, so `set` overwrites that. */
  readonly moment?: number;
  /** The browser has heard of this already, as it was typed. Handlers may set fields, and nothing else counts. */
  readonly isEcho?: boolean;
}

const AFTER_ALL = Number.MAX_SAFE_INTEGER;

export function toProblem(reason: string | Problem): Problem {
  return typeof reason === "string" ? { code: reason } : reason;
}

/** What an event about one cell says of it. */
export function atCell(row: Row, cell: Cell): Events["changed"] {
  return {
    field: pathOf(scopeOf(row), cell.name),
    line: row.key === undefined ? undefined : { ...valuesOf(row), key: row.key },
    value: valuesOf(row, [cell.name])[cell.name],
  };
}

/** Calls the handlers of one event in the order that they were added. Each sees what the last one set. */
export async function notify<Name extends keyof Events>(
  entering: Entering,
  name: Name,
  detail: Events[Name],
  occasion: Occasion = {},
): Promise<void> {
  const path = "field" in detail ? String(detail.field) : undefined;
  for (const handlers of listenersOf(entering.sheet.definition, name, path)) {
    const writes: (() => Promise<void>)[] = [];
    const handle = handlers[name] as (event: FormEvent) => unknown;
    await handle.call(handlers, Object.assign(eventOf(entering, writes, occasion), detail));
    for (const write of writes) await write();
    if (writes.length > 0) await calculate(entering);
  }
}

/** Runs an action inside the listeners that wrap it, the last added outermost. Says whether they let it run. */
export async function wrapped(
  entering: Entering,
  action: string,
  work: () => Promise<unknown>,
): Promise<boolean> {
  let hasRun = false;
  const innermost = async (): Promise<void> => {
    if (hasRun) return;
    hasRun = true;
    await work();
  };
  await listenersOf(entering.sheet.definition, "around").reduce(
    (inner, handlers) => async (): Promise<void> => {
      const writes: (() => Promise<void>)[] = [];
      const flush = async (): Promise<void> => {
        if (writes.length === 0) return;
        for (const write of writes.splice(0)) await write();
        await calculate(entering);
      };
      const proceed = (): Promise<void> => flush().then(inner);
      await handlers.around?.(Object.assign(eventOf(entering, writes, {}), { action, proceed }));
      await flush();
    },
    innermost,
  )();
  return hasRun;
}

function eventOf(entering: Entering, writes: (() => Promise<void>)[], occasion: Occasion): FormEvent {
  const { sheet, context } = entering;
  const { moment = AFTER_ALL, isEcho } = occasion;
  const rowOf = (line?: string): Row | undefined =>
    line === undefined ? sheet.head : sheet.lines.find(({ key }) => key === line);
  let values: AnyValues | undefined;

  async function write(row: Row | undefined, given: AnyValues): Promise<void> {
    // Lookups go first, so that what is given beats what they fill.
    const names = Object.keys(given).filter((name) => name !== "key" && given[name] !== undefined);
    const cells = row ? names.map((name) => cellOf(row, name)) : [];
    for (const cell of cells.sort((a, b) => Number(!a.field.lookup) - Number(!b.field.lookup))) {
      if (row) await entering.derive(row, cell, given[cell.name], moment);
    }
  }

  async function replaceLines(lines: readonly AnyValues[]): Promise<void> {
    if (isEcho && sheet.linesChangedAt >= ENTERED) return;
    sheet.lines = lines.map((_, index) => blankRow(sheet.definition, newLineKey(index)));
    Object.assign(sheet, { linesChangedAt: moment, hasNewLines: true });
    for (const [index, row] of sheet.lines.entries()) {
      await entering.applyDefaults(row);
      await write(row, lines[index] ?? {});
    }
  }

  return {
    context,
    // Built only if it is read, since a large document may raise an event for every cell.
    get values() {
      values ??= formValuesOf(sheet);
      return values as FormEvent["values"];
    },
    stored: sheet.stored,
    params: sheet.view.params,
    vars: isEcho ? { ...sheet.view.vars } : sheet.view.vars,
    reply: isEcho ? new Reply() : sheet.reply,
    set: (given) => void writes.push(() => write(sheet.head, given)),
    setLine: (key, given) => void writes.push(() => write(rowOf(key), given)),
    setLines: (lines) => void writes.push(() => replaceLines(lines)),
    reject(reason: string | Problem, field?: string, line?: string): void {
      const row = rowOf(line);
      if (row && field) cellOf(row, field).problem ??= toProblem(reason);
      else sheet.problems.push({ ...toProblem(reason), locator: sheet.definition.name });
    },
    listener: <T>(key: string) =>
      sheet.definition.listeners.find((other) => other.key === key)?.handlers as T,
  };
}
