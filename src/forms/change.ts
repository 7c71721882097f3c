import { loadChoices } from "./choices.ts";
import { pathOf } from "./definition/definition.ts";
import { isHeard } from "./definition/listeners.ts";
import type { Entering, Entry } from "./entering.ts";
import { calculate } from "./instacalc.ts";
import { atCell, notify } from "./notify.ts";
import { LINES, type Posted, type PostedChange } from "./protocol.ts";
import { blankRow, ENTERED, isEntered, type Row, rowsOf, scopeOf } from "./sheet.ts";
import { checkLineKeys } from "./submission.ts";
import { validateCell } from "./validation.ts";

/** Sets a sheet to the texts that a browser shows. They are good enough to calculate a display with, not to store. */
export async function assumePosted(
  entering: Entering,
  posted: Posted,
): Promise<Map<string | undefined, Row>> {
  const { sheet } = entering;
  checkLineKeys(posted.lines.map(({ key }) => key));
  sheet.lines = posted.lines.map(({ key }) => blankRow(sheet.definition, key));
  const rows = new Map(rowsOf(sheet).map((row) => [row.key, row]));
  // Plain loops, since a long document has thousands of texts at every key.
  const entries: Omit<Entry, "moment">[] = [];
  for (const { key, texts } of [{ key: undefined, texts: posted.head }, ...posted.lines]) {
    const row = rows.get(key) as Row;
    for (const name in texts) {
      const cell = row.cells.get(name);
      if (cell) entries.push({ row, cell, input: { shown: texts[name] ?? "" } });
    }
  }
  await entering.assume(entries);
  return rows;
}

/**
 * Replays the edits that a browser has queued, one by one, on the texts as they were before.
 * So it makes no difference whether they arrive singly or together.
 */
export async function replay(entering: Entering, change: PostedChange): Promise<void> {
  const { sheet, context } = entering;
  const rows = await assumePosted(entering, change);
  const entries = change.edits.flatMap(({ field, line, text }, index): Entry[] => {
    const moment = ENTERED + index;
    if (field === LINES) sheet.linesChangedAt = moment;
    const row = rows.get(line);
    // A page may know a field that the definition no longer has.
    const cell = row?.cells.get(field);
    return row && cell ? [{ row, cell, input: { typed: text }, moment }] : [];
  });

  // Calculating can wait until the end, except where a listener is about to look.
  const pending: Entry[] = [];
  for (const entry of entries.filter(({ cell }) => !cell.field.computed)) {
    const { row, cell, moment } = entry;
    pending.push(entry);
    if (!isHeard(sheet.definition, pathOf(scopeOf(row), cell.name), "changed")) continue;
    await entering.enter(pending.splice(0));
    await calculate(entering);
    if (cell.changedAt === moment) await notify(entering, "changed", atCell(row, cell), { moment });
  }
  await entering.enter(pending);
  await calculate(entering);

  await loadChoices(sheet, context);
  for (const row of rowsOf(sheet)) {
    for (const cell of row.cells.values()) if (isEntered(cell)) await validateCell(entering, row, cell);
  }
}
