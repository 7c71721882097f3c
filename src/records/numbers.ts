import { sql } from "kysely";
import { folded } from "../db/ordering.ts";
import type { Context } from "../forms/context.ts";
import { numberIn, type Series, seriesOf } from "../forms/number-pattern.ts";
import { type Cell, cellOf, type Sheet } from "../forms/sheet.ts";
import { headColumn, rowsIn } from "./select.ts";

/**
 * Gives each blank numbered field its next number. The counter's row stays locked until the save commits
 * and goes back if it fails, so numbers are taken in turn and without gaps.
 */
export async function takeNumbers(context: Context, sheet: Sheet): Promise<void> {
  const { formats } = context;
  const plainText = (name: string): string => {
    const { field, value } = cellOf(sheet.head, name);
    return value === null ? "" : String(field.type.encode(value, formats));
  };
  for (const cell of sheet.head.cells.values()) {
    const { numbering } = cell.field;
    if (!numbering || cell.value !== null) continue;
    const date = (numbering.date && plainText(numbering.date)) || formats.workingDate;
    cell.value = await nextFree(context, sheet, cell, seriesOf(numbering.pattern, date, formats, plainText));
  }
}

/** Steps over numbers that were typed in ahead of the counter. */
async function nextFree(
  context: Context,
  { definition }: Sheet,
  cell: Cell,
  series: Series,
): Promise<string> {
  for (;;) {
    const { count } = await context.db
      .insertInto("daybook_counter")
      .values({
        company_id: context.company.id,
        field: `${definition.storedAs}.${cell.name}`,
        series: `${series.prefix}#${series.suffix}`.toLowerCase(),
        count: 1,
      })
      .onConflict((conflict) =>
        conflict
          .columns(["company_id", "field", "series"])
          .doUpdateSet({ count: sql`daybook_counter.count + 1` }),
      )
      .returning("count")
      .executeTakeFirstOrThrow();
    const number = numberIn(series, count);
    const taken = await rowsIn(context, definition)
      .select("t.id")
      .where(folded(headColumn(definition, cell.name)), "=", folded(sql`${number}::text`))
      .executeTakeFirst();
    if (!taken) return number;
  }
}
