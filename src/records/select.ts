import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import { columnsOf, tableOf, valueIn } from "../db/naming.ts";
import { folded } from "../db/ordering.ts";
import { sqlText } from "../db/statements.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, getField, perDefinition, type Scope } from "../forms/definition/definition.ts";
import type { Ref } from "../forms/definition/field.ts";
import { blankRow, blankSheet, cellOf, type Row, type Sheet } from "../forms/sheet.ts";
import type { Plain } from "../values/value-type.ts";

export type Columns = Record<string, Plain | null>;
// biome-ignore lint/suspicious/noExplicitAny: as `Database`
export type Query = SelectQueryBuilder<any, any, Columns>;

/** A company's rows of one table, as `t`. Every read of a definition's table starts here, or at `selectFields`. */
export function rowsIn(context: Context, definition: Definition, scope: Scope = "head"): Query {
  return context.db
    .selectFrom(`${tableOf(definition, scope)} as t`)
    .where("t.company_id", "=", context.company.id);
}

/** A head field's column. `table` is `t`, or `to_` and a lookup's name for the record that it refers to. */
export function headColumn(definition: Definition, name: string, table = "t"): RawBuilder<unknown> {
  return valueIn(table, name, getField(definition, "head", name));
}

/** The key and title of the record that a lookup refers to. */
export function shownColumns(name: string, target: Definition): RawBuilder<unknown>[] {
  return [target.key, target.title].flatMap((shown) =>
    shown ? headColumn(target, shown, `to_${name}`) : [],
  );
}

/** What is selected and where from, as text. Building that afresh would take longer than the query does. */
function selectionOf(definition: Definition, scope: Scope): { columns: string; tables: string } {
  const columns = [
    sql.raw(scope === "head" ? "t.id, t.version, t.state, t.amends_id, t.unfinished" : "t.parent_id, t.key"),
  ];
  const tables = [sql`${sql.id(tableOf(definition, scope))} as t`];
  for (const { name, field } of columnsOf(definition, scope)) {
    const value = valueIn("t", name, field);
    columns.push(sql`${value} as ${sql.id(name)}`);
    if (!field.lookup) continue;
    const alias = sql.id(`to_${name}`);
    tables.push(
      sql`left join ${sql.id(tableOf(field.lookup.target))} as ${alias} on ${alias}.company_id = t.company_id and ${alias}.id = ${value}`,
    );
    for (const [index, shown] of shownColumns(name, field.lookup.target).entries())
      columns.push(sql`${shown}::text as ${sql.id(`${name}_${index === 0 ? "code" : "name"}`)}`);
  }
  return { columns: sqlText(sql.join(columns)), tables: sqlText(sql.join(tables, sql` `)) };
}

const selections = perDefinition((definition) => ({
  head: selectionOf(definition, "head"),
  lines: selectionOf(definition, "lines"),
}));

/** Selects the stored fields, with the key and title of what each lookup refers to. */
export function selectFields(context: Context, definition: Definition): Query {
  const { head } = selections(definition);
  // Kysely takes these as they are, though its types would have each under one alias.
  const [tables, columns] = [sql.raw(head.tables), sql.raw(head.columns)] as [never, never];
  return (context.db.selectFrom(tables) as Query)
    .select(columns)
    .where("t.company_id", "=", context.company.id) as Query;
}

/** The same as text, for `run`, with the company as `$1`. More conditions can follow. */
export function selectionText(definition: Definition, scope: Scope = "head"): string {
  const { columns, tables } = selections(definition)[scope];
  return `select ${columns} from ${tables} where t.company_id = $1`;
}

function readInto(row: Row, columns: Columns): Row {
  for (const cell of row.cells.values()) {
    const { name, field } = cell;
    const plain = Object.hasOwn(columns, name) ? (columns[name] ?? null) : null;
    if (plain === null || plain === "") continue;
    if (field.lookup) {
      const [code, title] = [columns[`${name}_code`], columns[`${name}_name`]];
      // An admin's lookup has no foreign key, so its record may have gone while the field was removed.
      if (field.customKey && code === null) continue;
      cell.value = { id: Number(plain), code: String(code ?? ""), name: String(title ?? "") } satisfies Ref;
    } else {
      const decoded = field.type.decode(plain);
      // What the field's type no longer accepts is shown as it is, for someone to correct.
      if (decoded.problem) Object.assign(cell, { unreadable: String(plain), problem: decoded.problem });
      else cell.value = decoded.value;
    }
  }
  return row;
}

export function headFrom(definition: Definition, columns: Columns): Sheet {
  const sheet = blankSheet(definition);
  readInto(sheet.head, columns);
  const state = definition.kind === "document" ? { state: String(columns.state) } : {};
  sheet.stored = {
    id: Number(columns.id),
    version: Number(columns.version),
    ...state,
    ...(columns.amends_id ? { amends: Number(columns.amends_id) } : {}),
  };
  return sheet;
}

export function lineFrom(definition: Definition, columns: Columns): Row {
  return readInto(blankRow(definition, String(columns.key)), columns);
}

/** How a lookup would refer to this stored record. */
export function refOf({ definition, head, stored }: Sheet): Ref {
  const shown = (name?: string): string => (name ? String(cellOf(head, name).value ?? "") : "");
  return { id: stored?.id ?? 0, code: shown(definition.key), name: shown(definition.title) };
}

/** The record's key as its unique index has it. */
export function foldedKey(definition: Definition): RawBuilder<unknown> {
  return folded(headColumn(definition, definition.key ?? ""));
}
