import type { Entering } from "../forms/entering.ts";
import { Refusal } from "../forms/refusal.ts";
import type { Cell, Row } from "../forms/sheet.ts";
import { blankRow } from "../forms/sheet.ts";
import type { Inputs, Submission } from "../forms/submission.ts";

/**
 * Asks at once for all that new records are going to look up, with one query for each lookup, and for the defaults.
 * It only saves round trips, so whatever it is refused is left for the saves themselves to meet.
 */
export async function lookAhead(entering: Entering, submissions: readonly Submission[]): Promise<void> {
  const { head, definition } = entering.sheet;
  const given = [
    [head, submissions.map(({ head }) => head)],
    [blankRow(definition, "any"), submissions.flatMap(({ lines = [] }) => lines.map(({ inputs }) => inputs))],
  ] as const;
  async function ask(row: Row, cell: Cell, rows: readonly Inputs[]): Promise<unknown> {
    if (cell.field.default !== undefined) return entering.defaultOf(cell.field);
    const raws = rows.flatMap((inputs): unknown[] => Object.values(inputs.get(cell.name) ?? {}));
    return entering.finder.expect(
      { entering, row, cell },
      raws.flatMap((raw) => (typeof raw === "string" && raw) || []),
    );
  }
  const asking = given.flatMap(([row, rows]) =>
    [...row.cells.values()].filter(({ field }) => field.lookup).map((cell) => ask(row, cell, rows)),
  );
  for (const outcome of await Promise.allSettled(asking)) {
    if (outcome.status === "rejected" && !(outcome.reason instanceof Refusal)) throw outcome.reason;
  }
}
