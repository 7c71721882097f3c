import type { Entering, Entry } from "./entering.ts";
import { calculate } from "./instacalc.ts";
import { LINES, type PostedChange } from "./protocol.ts";
import { blankRow, ENTERED, type Row, rowsOf } from "./sheet.ts";
import { checkLineKeys } from "./submission.ts";
import { validateCell } from "./validation.ts";

/**
 * Replays the edits that a browser has queued, one by one, on the texts as they were before.
 * So it makes no difference whether they arrive singly or together.
 */
export async function replay(entering: Entering, change: PostedChange): Promise<void> {
  const { sheet, context } = entering;
  checkLineKeys(change.lines.map(({ key }) => key));
  sheet.lines = change.lines.map(({ key }) => blankRow(sheet.definition, key));
  const rows = new Map(rowsOf(sheet).map((row) => [row.key, row]));

  const earlier = [{ key: undefined, texts: change.head }, ...change.lines].flatMap(({ key, texts }) =>
    Object.entries(texts).flatMap(([name, shown]) =>
      placesOf(rows.get(key), name).map((place) => ({ ...place, input: { shown } })),
    ),
  );
  await entering.assume(earlier);

  const entries = change.edits.flatMap(({ field, line, text }, index): Entry[] => {
    const moment = ENTERED + index;
    if (field === LINES) sheet.linesChangedAt = moment;
    return placesOf(rows.get(line), field).map((place) => ({ ...place, input: { typed: text }, moment }));
  });
  await entering.enter(entries.filter(({ cell }) => !cell.field.computed));
  await calculate(entering);

  for (const row of rows.values()) {
    for (const cell of row.cells.values()) {
      if (Math.max(cell.typedAt, cell.changedAt) >= ENTERED) await validateCell(cell, context);
    }
  }
}

/** Empty if the page knows a field that the definition no longer has. */
function placesOf(row: Row | undefined, name: string): Pick<Entry, "row" | "cell">[] {
  const cell = row?.cells.get(name);
  return row && cell ? [{ row, cell }] : [];
}
