import { sql } from "kysely";
import { folded } from "../db/ordering.ts";
import { type Context, shared } from "../forms/context.ts";
import type { Numbering, Ref } from "../forms/field.ts";
import { isWaiting, numberIn, type Series, seriesOf, WAIT } from "../forms/number-pattern.ts";
import { type Cell, cellOf, type Sheet } from "../forms/sheet.ts";
import { headColumn, rowsIn } from "./select.ts";

/**
 * Gives each blank numbered field its next number. The counter's row stays locked until the save commits
 * and goes back if it fails, so numbers are taken in turn and without gaps.
 */
export async function takeNumbers(context: Context, sheet: Sheet): Promise<void> {
  const { formats } = context;
  const { definition, head } = sheet;
  const plainText = (name?: string): string => {
    const cell = name ? cellOf(head, name) : undefined;
    return !cell || cell.value === null ? "" : String(cell.field.type.encode(cell.value, formats));
  };
  for (const cell of head.cells.values()) {
    const { numbering } = cell.field;
    if (!numbering) continue;
    const ownDate = numbering.mayWait ? cellOf(head, numbering.date ?? "") : undefined;
    if (ownDate && isWaiting(cell.value)) {
      [cell.value, ownDate.value] = [`${WAIT} ${plainText(definition.key)}`, null];
      continue;
    }
    if (ownDate) ownDate.value ??= plainText(definition.date) || formats.workingDate;
    if (cell.value !== null) continue;
    const date = plainText(numbering.date) || formats.workingDate;
    cell.value = await nextFree(
      context,
      sheet,
      cell,
      seriesOf(patternFor(context, sheet, cell, numbering), date, formats, plainText),
    );
  }
}

/** The section's own pattern, or else the company's, or else the declared one. */
function patternFor(
  { company }: Context,
  { definition, head }: Sheet,
  cell: Cell,
  numbering: Numbering,
): Parameters<typeof seriesOf>[0] {
  const path = `${definition.storedAs}.${cell.name}`;
  const section = numbering.per ? (cellOf(head, numbering.per).value as Ref | null) : null;
  return company.config.patterns?.[`${path}/${section?.id}`] ?? company.config.patterns?.[path] ?? numbering;
}

/** The dates of numbers that have a date of their own. */
export function waitingDatesOf({ head }: Sheet): unknown[] {
  return [...head.cells.values()].flatMap(({ field: { numbering } }) =>
    numbering?.mayWait ? [cellOf(head, numbering.date ?? "").value] : [],
  );
}

function counterOf(
  { company }: Context,
  { definition }: Sheet,
  cell: Cell,
  series: Series,
): Record<string, string | number> {
  return { company_id: company.id, field: `${definition.storedAs}.${cell.name}`, series: series.name };
}

async function advance(
  { db }: Context,
  counter: Record<string, string | number>,
  by: number,
): Promise<number> {
  const { count } = await db
    .insertInto("daybook_counter")
    .values({ ...counter, count: by })
    .onConflict((conflict) =>
      conflict.columns(Object.keys(counter)).doUpdateSet({ count: sql`daybook_counter.count + ${by}` }),
    )
    .returning("count")
    .executeTakeFirstOrThrow();
  return count;
}

/** A batch locks the counter once and counts in memory. A number that is taken then refuses the whole batch. */
async function nextInBatch(context: Context, counter: Record<string, string | number>): Promise<number> {
  const tally = await shared(context, JSON.stringify(counter), async () => {
    const counting = { start: await advance(context, counter, 0), taken: 0 };
    context.batch?.atEnd.push(() => advance(context, counter, counting.taken));
    return counting;
  });
  return tally.start + ++tally.taken;
}

/** Steps over numbers that were typed in ahead of the counter. */
async function nextFree(context: Context, sheet: Sheet, cell: Cell, series: Series): Promise<string> {
  const counter = counterOf(context, sheet, cell, series);
  if (context.batch) return numberIn(series, await nextInBatch(context, counter));
  for (;;) {
    const number = numberIn(series, await advance(context, counter, 1));
    const taken = await rowsIn(context, sheet.definition)
      .select("t.id")
      .where(folded(headColumn(sheet.definition, cell.name)), "=", folded(sql`${number}::text`))
      .executeTakeFirst();
    if (!taken) return number;
  }
}
