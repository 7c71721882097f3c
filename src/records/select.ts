import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import { columnsOf, tableOf, valueIn } from "../db/naming.ts";
import { folded } from "../db/ordering.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, getField, type Scope } from "../forms/definition.ts";
import type { Ref } from "../forms/field.ts";
import { blankRow, blankSheet, cellOf, type Row, type Sheet } from "../forms/sheet.ts";
import type { Plain } from "../values/value-type.ts";

export type Columns = Record<string, Plain | null>;
// biome-ignore lint/suspicious/noExplicitAny: as `Database`
export type Query = SelectQueryBuilder<any, any, Columns>;

/** A company's rows of one table, as `t`. Every read of a definition's table starts here. */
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

/** Selects the stored fields, with the key and title of what each lookup refers to. */
export function selectFields(context: Context, definition: Definition, scope: Scope = "head"): Query {
  let query: Query = rowsIn(context, definition, scope).select(
    scope === "head"
      ? ["t.id", "t.version", "t.state", "t.amends_id", "t.unfinished"]
      : ["t.parent_id", "t.key"],
  );
  for (const { name, field } of columnsOf(definition, scope)) {
    query = query.select(valueIn("t", name, field).as(name));
    if (!field.lookup) continue;
    const alias = `to_${name}`;
    const shown = shownColumns(name, field.lookup.target);
    query = query
      .leftJoin(`${tableOf(field.lookup.target)} as ${alias}`, (join) =>
        join
          .onRef(`${alias}.company_id`, "=", "t.company_id")
          .on(`${alias}.id`, "=", valueIn("t", name, field)),
      )
      .select(
        shown.map((column, index) => sql`${column}::text`.as(`${name}_${index === 0 ? "code" : "name"}`)),
      );
  }
  return query;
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
