import { type RawBuilder, sql } from "kysely";
import { folded } from "../db/ordering.ts";
import { type Definition, getField } from "../forms/definition.ts";
import type { Comparison } from "../forms/listeners.ts";
import type { Plain } from "../values/value-type.ts";
import { headColumn, shownColumns } from "./select.ts";

const OPERATORS: Readonly<Record<Comparison, RawBuilder<unknown>>> = {
  "=": sql`=`,
  "<>": sql`is distinct from`,
  "<": sql`<`,
  "<=": sql`<=`,
  ">": sql`>`,
  ">=": sql`>=`,
};

/** Compares a head field, or `id` or `state`, with a value as the API writes it. Text ignores case. */
export function comparing(
  definition: Definition,
  name: string,
  comparison: Comparison,
  value: Plain | null,
): RawBuilder<boolean> {
  if (name === "id" || name === "state") return sql`${sql.id("t", name)} ${OPERATORS[comparison]} ${value}`;
  const { lookup, type } = getField(definition, "head", name);
  const column = (lookup && shownColumns(name, lookup.target)[0]) ?? headColumn(definition, name);
  if (value === null || value === "")
    return sql`${column} is ${comparison === "=" ? sql`null` : sql`not null`}`;
  if (lookup || type.column === "text")
    return sql`${folded(column)} ${OPERATORS[comparison]} ${folded(sql`${value}::text`)}`;
  return sql`${type.column === "boolean" ? sql`coalesce(${column}, false)` : column} ${OPERATORS[comparison]} ${value}`;
}
