import type { Placement } from "../../src/forms/definition/appearance.ts";

export interface Place {
  /** From 0, in the panel's columns. */
  readonly column: number;
  readonly row: number;
  readonly span: number;
  readonly rowSpan: number;
}

/** Places items in reading order, never going back to fill a gap, so that the eye and the sequence agree. */
export function placesOf(items: readonly Placement[], columns: number): Place[] {
  /** For each column, the first row that is free of earlier items. */
  const freeFrom = new Array<number>(columns).fill(0);
  let [row, column] = [0, 0];
  const isFree = (span: number): boolean =>
    column + span <= columns && freeFrom.slice(column, column + span).every((first) => first <= row);
  const nextRow = (): void => {
    [row, column] = [row + 1, 0];
  };

  return items.map(({ span: wanted = 1, rowSpan = 1, newLine, fillRow, holdRow }) => {
    let span = Math.max(1, Math.min(wanted, columns));
    if (newLine && column > 0) nextRow();
    while (!isFree(span)) if (++column >= columns) nextRow();
    while (fillRow && isFree(span + 1)) span++;
    const place = { column, row, span, rowSpan };
    freeFrom.fill(row + rowSpan, column, column + span);
    column += span;
    if (holdRow) nextRow();
    return place;
  });
}
