import { type RawBuilder, sql } from "kysely";
import { violation } from "../db/errors.ts";
import { type Column, columnsOf, indexName, tableOf } from "../db/naming.ts";
import { type Context, shared } from "../forms/context.ts";
import { hasLines } from "../forms/definition.ts";
import type { Ref } from "../forms/field.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { cellOf, type Row, type Sheet, type Stored, textOf } from "../forms/sheet.ts";
import type { Unfinished } from "./drafts.ts";
import type { Columns } from "./select.ts";

/** An admin's fields go into `custom`, which is merged with what is there, so that a removed field keeps its data. */
function columnValues(
  context: Context,
  row: Row,
  columns: readonly Column[],
): { values: Columns; custom?: Columns } {
  const values: Columns = {};
  let custom: Columns | undefined;
  for (const { name, column, field } of columns) {
    const { value } = cellOf(row, name);
    const plain =
      value === null ? null : field.lookup ? (value as Ref).id : field.type.encode(value, context.formats);
    if (field.customKey) custom = { ...custom, [field.customKey]: plain };
    else values[column] = plain;
  }
  return { values, custom };
}

const merged = (table: string, custom: RawBuilder<unknown>): RawBuilder<unknown> =>
  sql`coalesce(${sql.id(table, "custom")}, '{}') || ${custom}`;

export interface Writing {
  /** The state that it is in afterwards, if that changes. */
  readonly state?: string;
  readonly unfinished?: Unfinished;
  readonly amends?: number;
  readonly keepsLines?: boolean;
}

/** Stores a valid sheet, and gives it its new id and version. */
export async function writeSheet(context: Context, sheet: Sheet, writing: Writing): Promise<Stored> {
  try {
    const stored = await writeHead(context, sheet, writing);
    if (hasLines(sheet.definition) && !writing.keepsLines) await writeLines(context, sheet, stored.id);
    sheet.stored = stored;
    return stored;
  } catch (error) {
    if (violation(error, "foreignKey")) throw refusal(409, "record.referenceGone", {}, sheet.definition.name);
    flagDuplicate(context, sheet, violation(error, "unique")?.constraint);
    throw error;
  }
}

async function reservedId(context: Context, table: string): Promise<number> {
  const ids = shared(context, `ids of ${table}`, (): number[] => []);
  if (ids.length === 0) {
    const { rows } = await sql<{ id: number }>`
      select nextval(pg_get_serial_sequence(quote_ident(${table}), 'id')) as id from generate_series(1, 200)`.execute(
      context.db,
    );
    ids.push(...rows.map(({ id }) => id));
  }
  return ids.shift() ?? 0;
}

async function writeHead(
  context: Context,
  { definition, head, stored }: Sheet,
  writing: Writing,
): Promise<Stored> {
  const { db, company } = context;
  const table = tableOf(definition);
  const { state, unfinished, amends = stored?.amends } = writing;
  const { values: own, custom } = columnValues(context, head, columnsOf(definition, "head"));
  const values = {
    ...own,
    state,
    amends_id: amends,
    unfinished: unfinished ? JSON.stringify(unfinished) : null,
  };
  if (context.batch && !stored) {
    const id = await reservedId(context, table);
    await context.batch.insert(table, [{ ...values, unfinished, custom, company_id: company.id, id }]);
    return { id, version: 1, ...(definition.kind === "document" && { state }), ...(amends && { amends }) };
  }
  const returned = definition.kind === "document" ? ["id", "version", "state"] : ["id", "version"];
  const query = stored
    ? db
        .updateTable(table)
        .set({
          ...values,
          custom: custom && merged(table, sql`${JSON.stringify(custom)}::jsonb`),
          version: stored.version + 1,
          updated_at: sql`now()`,
        })
        .where((where) => where.and({ company_id: company.id, id: stored.id }))
        .returning(returned)
    : db
        .insertInto(table)
        .values({ ...values, custom: custom && JSON.stringify(custom), company_id: company.id })
        .returning(returned);
  return { ...((await query.executeTakeFirstOrThrow()) as Stored), ...(amends && { amends }) };
}

async function writeLines(context: Context, { definition, lines, stored }: Sheet, id: number): Promise<void> {
  const table = tableOf(definition, "lines");
  const columns = columnsOf(definition, "lines");
  const owner = { company_id: context.company.id, parent_id: id };
  if (stored) {
    await context.db
      .deleteFrom(table)
      .where((where) => where.and(owner))
      .where(sql<boolean>`key <> all(${lines.map(({ key }) => key)}::text[])`)
      .execute();
  }
  const rows = lines.map((line, position) => {
    const { values, custom } = columnValues(context, line, columns);
    return { ...owner, key: line.key, position, ...values, custom };
  });
  if (context.batch && !stored) return context.batch.insert(table, rows);
  const names = ["position", ...columns.flatMap(({ column, field }) => (field.customKey ? [] : column))].map(
    (name) => sql.id(name),
  );
  // One JSON parameter, since a statement takes only 65,535. Updating in place keeps the columns
  // that this definition does not have, such as a variant's or a removed field's.
  await sql`
    insert into ${sql.id(table)} (company_id, parent_id, key, custom, ${sql.join(names)})
    select company_id, parent_id, key, custom, ${sql.join(names)}
    from json_populate_recordset(null::${sql.id(table)}, ${JSON.stringify(rows)})
    on conflict (company_id, parent_id, key) do update
    set custom = ${merged(table, sql`coalesce(excluded.custom, '{}')`)},
      ${sql.join(names.map((name) => sql`${name} = excluded.${name}`))}`.execute(context.db);
}

function flagDuplicate(context: Context, sheet: Sheet, index: string | undefined): void {
  for (const { name, column } of columnsOf(sheet.definition, "head")) {
    if (indexName(tableOf(sheet.definition), column, "unique") !== index) continue;
    const cell = cellOf(sheet.head, name);
    cell.problem = { code: "rule.unique", params: { text: textOf(cell, context.formats) } };
    refuseIfInvalid(sheet);
  }
}
