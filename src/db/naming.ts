import { type RawBuilder, sql } from "kysely";
import { type Definition, perDefinition, type Scope } from "../forms/definition/definition.ts";
import type { Field, Fields } from "../forms/definition/field.ts";

export interface Column {
  /** The field's name. */
  readonly name: string;
  readonly column: string;
  readonly field: Field;
}

function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function tableOf(definition: Definition, scope: Scope = "head"): string {
  return snakeCase(definition.storedAs) + (scope === "lines" ? "_line" : "");
}

/** A field's value in the table of this alias. */
export function valueIn(table: string, name: string, field: Field): RawBuilder<unknown> {
  if (!field.customKey) return sql.id(table, columnOf(name, field));
  return sql`((${sql.id(table, "custom")} ->> ${sql.lit(field.customKey)})::${sql.raw(field.type.column)})`;
}

function columnOf(name: string, field: Field): string {
  return field.column ?? snakeCase(name) + (field.lookup ? "_id" : "");
}

export function columnsOf(definition: Definition, scope: Scope): readonly Column[] {
  return storedColumns(definition)[scope];
}

const storedColumns = perDefinition((definition) => ({
  head: columnsFor(definition.fields),
  lines: columnsFor(definition.lines),
}));

function columnsFor(fields: Fields): Column[] {
  return Object.entries(fields)
    .filter(([, field]) => field.stored !== false)
    .map(([name, field]) => ({ name, column: columnOf(name, field), field }));
}

/** PostgreSQL would cut a long name silently, and two cut names could be the same. */
export function indexName(
  table: string,
  column: string,
  purpose: "unique" | "order" | "ref" | "title" | "words",
): string {
  const name = `${table}_${column}_${purpose}`;
  return name.length <= 63 ? name : `${name.slice(0, 54)}_${Bun.hash.crc32(name).toString(16)}`;
}
