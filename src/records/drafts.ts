import type { Context } from "../forms/context.ts";
import { type Cell, DEFAULTED, locatorOf, rowsOf, type Sheet, textOf } from "../forms/sheet.ts";
import type { Problem } from "../values/problem.ts";

/** What a draft holds that its columns cannot, by locator: texts that were refused, and numbers not yet taken. */
export type Unfinished = Readonly<Record<string, { readonly text: string; readonly problem?: Problem }>>;

function locatedCells(sheet: Sheet): [string, Cell][] {
  const stored = { ...sheet.definition, name: sheet.definition.storedAs };
  return rowsOf(sheet).flatMap((row) =>
    [...row.cells.values()].map((cell): [string, Cell] => [locatorOf(stored, row, cell.name), cell]),
  );
}

/** Takes out of a sheet whatever would keep it from being stored. */
export function setAside(sheet: Sheet, { formats }: Context): Unfinished {
  const unfinished: Record<string, Unfinished[string]> = {};
  for (const [locator, cell] of locatedCells(sheet)) {
    if (cell.field.stored !== false && (cell.problem || (cell.field.unique && cell.value !== null))) {
      unfinished[locator] = { text: textOf(cell, formats).slice(0, 20_000), problem: cell.problem };
      cell.value = null;
    }
    cell.problem = undefined;
  }
  return unfinished;
}

/** Puts it back, for showing or for finishing. No cell of a draft has been checked yet. */
export function takeUp(sheet: Sheet, unfinished: Unfinished): void {
  for (const [locator, cell] of locatedCells(sheet)) {
    const aside = unfinished[locator];
    cell.changedAt = DEFAULTED;
    if (!aside) continue;
    const isText = cell.field.type.name === "text" && !aside.problem;
    Object.assign(cell, isText ? { value: aside.text } : { unreadable: aside.text, problem: aside.problem });
  }
}
