import { sql } from "kysely";
import { violation } from "../db/errors.ts";
import { type Column, columnsOf, indexName, tableOf } from "../db/naming.ts";
import { run, sqlText } from "../db/statements.ts";
import { sendAhead } from "../db/transaction.ts";
import { type Context, shared } from "../forms/context.ts";
import { hasLines, perDefinition, type Scope } from "../forms/definition/definition.ts";
import type { Ref } from "../forms/definition/field.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { cellOf, type Row, type Sheet, type Stored, textOf } from "../forms/sheet.ts";
import type { Unfinished } from "./drafts.ts";
import type { Columns } from "./select.ts";

/** An admin's fields go into `custom`, which is merged with what is there, so that a removed field keeps its data. */
function columnValues(context: Context, row: Row, columns: readonly Column[]): object {
  const values: Columns = {};
  let custom: Columns | undefined;
  for (const { name, column, field } of columns) {
    const { value } = cellOf(row, name);
    const plain =
      value === null ? null : field.lookup ? (value as Ref).id : field.type.encode(value, context.formats);
    if (field.customKey) custom = { ...custom, [field.customKey]: plain };
    else values[column] = plain;
  }
  return Object.assign(values, { custom });
}

/** Rows go as one JSON value, since a statement takes only 65,535. */
const statementsOf = perDefinition((definition) => {
  const [head, lines] = [tableOf(definition), tableOf(definition, "lines")].map((table) =>
    sqlText(sql.id(table)),
  );
  const namesIn = (scope: Scope, ...own: string[]): string[] =>
    [
      ...own,
      ...columnsOf(definition, scope).flatMap(({ column, field }) => (field.customKey ? [] : column)),
    ].map((name) => sqlText(sql.id(name)));
  const [inHead, inLines] = [namesIn("head", "amends_id", "unfinished"), namesIn("lines", "position")];
  const from = (row: string, names: string[]): string =>
    names.map((name) => `${name} = ${row}.${name}`).join();
  const merged = (row: string): string =>
    `custom = coalesce(t.custom || ${row}.custom, t.custom, ${row}.custom)`;
  return {
    addHead: `insert into ${head} (company_id, state, custom, ${inHead})
      select company_id, state, custom, ${inHead} from json_populate_record(null::${head}, $1) returning id, version`,
    changeHead: `update ${head} as t set state = coalesce(r.state, t.state), ${merged("r")}, ${from("r", inHead)},
      version = t.version + 1, updated_at = now() from json_populate_record(null::${head}, $1) as r
      where t.company_id = $2 and t.id = $3 returning t.id, t.version`,
    dropLines: `delete from ${lines} where company_id = $1 and parent_id = $2 and key <> all($3::text[])`,
    // Updating in place keeps the columns that this definition does not have, such as a variant's or a removed field's.
    putLines: `insert into ${lines} as t (company_id, parent_id, key, custom, ${inLines})
      select company_id, parent_id, key, custom, ${inLines} from json_populate_recordset(null::${lines}, $1)
      on conflict (company_id, parent_id, key) do update set ${merged("excluded")}, ${from("excluded", inLines)}`,
  };
});

interface Writing {
  /** The state that it is in afterwards, if that changes. */
  readonly state?: string;
  readonly unfinished?: Unfinished;
  readonly amends?: number;
  readonly keepsLines?: boolean;
}

/** Stores a valid sheet, and gives it its new id and version. */
export async function writeSheet(context: Context, sheet: Sheet, writing: Writing): Promise<void> {
  const explain = (error: unknown): never => {
    if (violation(error, "foreignKey")) throw refusal(409, "record.referenceGone", {}, sheet.definition.name);
    if (violation(error, "tooLong")) throw refusal(422, "record.tooLong", {}, sheet.definition.name);
    flagDuplicate(context, sheet, violation(error, "unique")?.constraint);
    throw error;
  };
  const stored = await writeHead(context, sheet, writing).catch(explain);
  if (hasLines(sheet.definition) && !writing.keepsLines)
    await sendAhead(context.db, writeLines(context, sheet, stored.id).catch(explain));
  sheet.stored = stored;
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
  const { db, company, batch } = context;
  const { state = stored?.state, unfinished, amends = stored?.amends } = writing;
  const row = {
    ...columnValues(context, head, columnsOf(definition, "head")),
    company_id: company.id,
    state,
    amends_id: amends,
    unfinished,
  };
  const standing = { ...(definition.kind === "document" && { state }), ...(amends && { amends }) };
  if (batch && !stored) {
    const id = await reservedId(context, tableOf(definition));
    await batch.insert(tableOf(definition), [{ ...row, id }]);
    return { id, version: 1, ...standing };
  }
  const { addHead, changeHead } = statementsOf(definition);
  const [written] = await (stored
    ? run<Stored>(db, changeHead, JSON.stringify(row), company.id, stored.id)
    : run<Stored>(db, addHead, JSON.stringify(row)));
  if (!written) throw refusal(404, "record.notFound", {}, definition.name);
  return { ...written, ...standing };
}

function writeLines(context: Context, { definition, lines, stored }: Sheet, id: number): Promise<unknown> {
  const { db, company, batch } = context;
  const columns = columnsOf(definition, "lines");
  const rows = lines.map((line, position) =>
    Object.assign(columnValues(context, line, columns), {
      company_id: company.id,
      parent_id: id,
      key: line.key,
      position,
    }),
  );
  if (batch && !stored) return batch.insert(tableOf(definition, "lines"), rows);
  const { dropLines, putLines } = statementsOf(definition);
  return Promise.all([
    stored &&
      run(
        db,
        dropLines,
        company.id,
        id,
        lines.map(({ key }) => key),
      ),
    run(db, putLines, JSON.stringify(rows)),
  ]);
}

function flagDuplicate(context: Context, sheet: Sheet, index: string | undefined): void {
  for (const { name, column } of columnsOf(sheet.definition, "head")) {
    if (indexName(tableOf(sheet.definition), column, "unique") !== index) continue;
    const cell = cellOf(sheet.head, name);
    cell.problem = { code: "rule.unique", params: { text: textOf(cell, context.formats) } };
    refuseIfInvalid(sheet);
  }
}
