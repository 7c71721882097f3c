import { sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { type Context, shared } from "../forms/context.ts";
import { type Definition, hasLines } from "../forms/definition.ts";
import { Entering } from "../forms/entering.ts";
import type { Field } from "../forms/field.ts";
import { calculate } from "../forms/instacalc.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { takeUp, type Unfinished } from "./drafts.ts";
import { RecordFinder } from "./finder.ts";
import { type Columns, headFrom, lineFrom, selectFields } from "./select.ts";

export function enteringOf(context: Context, sheet: Sheet): Entering {
  return new Entering(
    sheet,
    context,
    shared(context, RecordFinder, () => new RecordFinder()),
  );
}

function isDerivedOnRead(field: Field): boolean {
  return field.stored === false && field.computed === true;
}

/**
 * Makes sheets of selected heads, with one more query for all their lines. Computed fields that are not
 * stored are calculated here, which may need the lines even if the caller does not.
 */
export async function sheetsFrom(
  context: Context,
  definition: Definition,
  heads: readonly Columns[],
  withLines: boolean,
): Promise<Sheet[]> {
  const sheets = heads.map((columns) => headFrom(definition, columns));
  const wanted = withLines ? [definition.fields, definition.lines] : [definition.fields];
  const derives = wanted.some((fields) => Object.values(fields).some(isDerivedOnRead));
  if (hasLines(definition) && sheets.length > 0 && (withLines || derives)) {
    const byId = new Map(sheets.map((sheet) => [sheet.stored?.id, sheet]));
    const ids = [...byId.keys()];
    const lines = await selectFields(context, definition, "lines")
      // PostgreSQL plans a list of ids afresh each time, which a single record can be spared.
      .where(
        ids.length === 1
          ? sql<boolean>`t.parent_id = ${ids[0]}`
          : sql<boolean>`t.parent_id = any(${ids}::bigint[])`,
      )
      .orderBy("t.position")
      .execute();
    for (const line of lines) byId.get(Number(line.parent_id))?.lines.push(lineFrom(definition, line));
  }
  for (const [index, { unfinished }] of heads.entries()) {
    if (unfinished && sheets[index]) takeUp(sheets[index], unfinished as unknown as Unfinished);
  }
  if (derives) {
    for (const sheet of sheets)
      await calculate(enteringOf(context, sheet), ({ field }) => isDerivedOnRead(field));
  }
  return sheets;
}

/** Reads a whole record without asking for the right to, and locks it if it is about to change. */
export async function loadSheet(
  context: Context,
  definition: Definition,
  id: number,
  lock = false,
): Promise<Sheet> {
  const query = selectFields(context, definition).where("t.id", "=", id);
  const heads = await (lock ? query.forNoKeyUpdate("t") : query).execute();
  const [sheet] = await sheetsFrom(context, definition, heads, true);
  if (!sheet) throw refusal(404, "record.notFound", {}, definition.name);
  return sheet;
}

export async function readSheet(context: Context, definition: Definition, id: number): Promise<Sheet> {
  authorize(context, definition, "view");
  return loadSheet(context, definitionFor(context, definition), id);
}
