import { sql } from "kysely";
import { tableOf } from "../db/naming.ts";
import { folded } from "../db/ordering.ts";
import { run, sqlText } from "../db/statements.ts";
import { type Context, shared } from "../forms/context.ts";
import { perDefinition } from "../forms/definition/definition.ts";
import type { Numbering, Ref } from "../forms/definition/field.ts";
import { isWaiting, numberIn, type Series, seriesOf, WAIT } from "../forms/definition/number-pattern.ts";
import { type Cell, cellOf, type Sheet } from "../forms/sheet.ts";
import { headColumn } from "./select.ts";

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
  const numbered = [...head.cells.values()].filter(({ field }) => field.numbering);
  const isWaited = ({ field, value }: Cell): boolean => !!field.numbering?.mayWait && isWaiting(value);
  async function take(cell: Cell): Promise<void> {
    const { numbering } = cell.field;
    if (!numbering || isWaited(cell)) return;
    if (numbering.mayWait)
      cellOf(head, numbering.date ?? "").value ??= plainText(definition.date) || formats.workingDate;
    const date = plainText(numbering.date) || formats.workingDate;
    cell.value ??= await nextFree(
      context,
      sheet,
      cell,
      seriesOf(patternFor(context, sheet, cell, numbering), date, formats, plainText),
    );
  }
  await Promise.all(numbered.map(take));
  for (const cell of numbered.filter(isWaited)) {
    cell.value = `${WAIT} ${plainText(definition.key)}`;
    cellOf(head, cell.field.numbering?.date ?? "").value = null;
  }
}

/** The counter goes back when a save is refused, so the form must not keep a number that is then someone else's. */
export async function withNumbersGivenBack(sheet: Sheet, store: () => Promise<void>): Promise<void> {
  const cells = [...sheet.head.cells.values()].flatMap((cell) => {
    const { numbering } = cell.field;
    return numbering ? [cell, ...(numbering.mayWait ? [cellOf(sheet.head, numbering.date ?? "")] : [])] : [];
  });
  const before = cells.map(({ value }) => value);
  try {
    await store();
  } catch (error) {
    for (const [index, cell] of cells.entries()) cell.value = before[index];
    throw error;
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

type Counter = readonly [company: number, field: string, series: string];

const ADVANCE = `insert into daybook_counter as c (company_id, field, series, count) values ($1, $2, $3, $4)
  on conflict (company_id, field, series) do update set count = c.count + $4 returning count`;

/** For each numbered field, the statement that counts on by one and says whether that number has been typed in. */
const takings = perDefinition((definition) => {
  const number = folded(sql`$5 || lpad(count::text, greatest($6, length(count::text)), '0') || $7`);
  const taking = (name: string): string =>
    `with counted as (${ADVANCE}) select count, exists (${sqlText(
      sql`select from ${sql.id(tableOf(definition))} as t where t.company_id = $1 and ${folded(headColumn(definition, name))} = ${number}`,
    )}) as "isTaken" from counted`;
  return new Map(
    Object.entries(definition.fields).flatMap(([name, { numbering }]) =>
      numbering ? [[name, taking(name)]] : [],
    ),
  );
});

/** A batch locks the counter once and counts in memory. A number that is taken then refuses the whole batch. */
async function nextInBatch(context: Context, counter: Counter): Promise<number> {
  const advance = (by: number): Promise<{ count: number }[]> => run(context.db, ADVANCE, ...counter, by);
  const tally = await shared(context, JSON.stringify(counter), async () => {
    const counting = { start: (await advance(0))[0]?.count ?? 0, taken: 0 };
    context.batch?.atEnd.push(() => advance(counting.taken));
    return counting;
  });
  return tally.start + ++tally.taken;
}

/** Steps over numbers that were typed in ahead of the counter. */
async function nextFree(
  context: Context,
  { definition }: Sheet,
  { name }: Cell,
  series: Series,
): Promise<string> {
  const counter: Counter = [context.company.id, `${definition.storedAs}.${name}`, series.name];
  if (context.batch) return numberIn(series, await nextInBatch(context, counter));
  const values = [...counter, 1, series.prefix, series.digits, series.suffix];
  for (;;) {
    const [next] = await run<{ count: number; isTaken: boolean }>(
      context.db,
      takings(definition).get(name) ?? "",
      ...values,
    );
    if (next && !next.isTaken) return numberIn(series, next.count);
  }
}
