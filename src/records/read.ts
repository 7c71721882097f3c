import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { run } from "../db/statements.ts";
import { onOneConnection } from "../db/transaction.ts";
import { type Context, shared } from "../forms/context.ts";
import { type Definition, hasLines, perDefinition } from "../forms/definition/definition.ts";
import type { Field } from "../forms/definition/field.ts";
import { Entering } from "../forms/entering.ts";
import { calculate } from "../forms/instacalc.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { takeUp, type Unfinished } from "./drafts.ts";
import { RecordFinder } from "./finder.ts";
import { type Columns, headFrom, lineFrom, selectionText } from "./select.ts";

const statementsOf = perDefinition((definition) => ({
  head: `${selectionText(definition)} and t.id = $2`,
  lockedHead: `${selectionText(definition)} and t.id = $2 for no key update of t`,
  linesOfOne: `${selectionText(definition, "lines")} and t.parent_id = $2 order by t.position`,
  linesOfMany: `${selectionText(definition, "lines")} and t.parent_id = any($2::bigint[]) order by t.position`,
}));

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

function linesOf(
  { db, company }: Context,
  definition: Definition,
  ids: readonly unknown[],
): Promise<Columns[]> {
  const { linesOfOne, linesOfMany } = statementsOf(definition);
  if (!hasLines(definition) || ids.length === 0) return Promise.resolve([]);
  // PostgreSQL plans a list of ids afresh each time, which a single record can be spared.
  return ids.length === 1 ? run(db, linesOfOne, company.id, ids[0]) : run(db, linesOfMany, company.id, ids);
}

/**
 * Makes sheets of selected heads, with one more query for all their lines unless those are given. Computed fields
 * that are not stored are calculated here, which may need the lines even if the caller does not.
 */
export async function sheetsFrom(
  context: Context,
  definition: Definition,
  heads: readonly Columns[],
  withLines: boolean | readonly Columns[],
): Promise<Sheet[]> {
  const sheets = heads.map((columns) => headFrom(definition, columns));
  const wanted = withLines ? [definition.fields, definition.lines] : [definition.fields];
  const derives = wanted.some((fields) => Object.values(fields).some(isDerivedOnRead));
  if (withLines || derives) {
    const byId = new Map(sheets.map((sheet) => [sheet.stored?.id, sheet]));
    const lines = Array.isArray(withLines) ? withLines : await linesOf(context, definition, [...byId.keys()]);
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
  const { head, lockedHead } = statementsOf(definition);
  const [heads, lines] = await onOneConnection(context.db, (db) =>
    Promise.all([
      run<Columns>(db, lock ? lockedHead : head, context.company.id, id),
      linesOf({ ...context, db }, definition, [id]),
    ]),
  );
  const [sheet] = await sheetsFrom(context, definition, heads, lines);
  if (!sheet) throw refusal(404, "record.notFound", {}, definition.name);
  return sheet;
}

export async function readSheet(context: Context, definition: Definition, id: number): Promise<Sheet> {
  authorize(context, definition, "view");
  return loadSheet(context, definitionFor(context, definition), id);
}
