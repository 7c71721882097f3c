import type { Plain } from "../values/value-type.ts";
import type { Entering } from "./entering.ts";
import { isLocked } from "./field-state.ts";
import { AS_FOUND, type Cell, DEFAULTED, locatorOf, type Row, rowsOf } from "./sheet.ts";

// A locked field ignores what the browser posts, so what the server put there travels in the signed view.

/** Notes the locked cells that the server has just set. Never call this on values that were only assumed. */
export function fixValues({ sheet, context }: Entering, isServers: (cell: Cell) => boolean): void {
  if (sheet.view.lock) return;
  const fixed: Record<string, Plain | null> = { ...sheet.view.fixed };
  for (const row of rowsOf(sheet)) {
    for (const cell of row.cells.values()) {
      const { field, value, changedAt } = cell;
      const isSet =
        changedAt > DEFAULTED && !field.computed && !field.withheld && field.control !== "password";
      if (!isSet || !isServers(cell) || !isLocked(sheet, row, cell)) continue;
      fixed[locatorOf(sheet.definition, row, cell.name)] =
        value === null ? null : field.type.encode(value, context.formats);
    }
  }
  if (Object.keys(fixed).length > 0) Object.assign(sheet.view, { fixed });
}

export function isUntyped(cell: Cell): boolean {
  return cell.typedAt === AS_FOUND;
}

export async function restoreFixed(entering: Entering, rows: readonly Row[]): Promise<void> {
  const { definition, view } = entering.sheet;
  for (const row of view.fixed ? rows : []) {
    for (const cell of row.cells.values()) {
      const given = view.fixed?.[locatorOf(definition, row, cell.name)];
      if (given !== undefined) await entering.derive(row, cell, given, DEFAULTED);
    }
  }
}
