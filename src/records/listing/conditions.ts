import { type RawBuilder, sql } from "kysely";
import { contains, folded, sortKey } from "../../db/ordering.ts";
import { type Definition, getField } from "../../forms/definition/definition.ts";
import type { Comparison } from "../../forms/definition/listeners.ts";
import type { Plain } from "../../values/value-type.ts";
import { headColumn, type Query, shownColumns } from "../select.ts";

export type Condition<Name extends string = string> = readonly [Name, Comparison | "contains", Plain | null];

const OPERATORS: Readonly<Record<Condition[1], RawBuilder<unknown>>> = {
  contains: sql`=`,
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
  comparison: Condition[1],
  value: Plain | null,
): RawBuilder<boolean> {
  if (name === "id" || name === "state") return sql`${sql.id("t", name)} ${OPERATORS[comparison]} ${value}`;
  const { lookup, type } = getField(definition, "head", name);
  const column = (lookup && shownColumns(name, lookup.target)[0]) ?? headColumn(definition, name);
  if (comparison === "contains") {
    const columns = lookup ? shownColumns(name, lookup.target) : [column];
    return sql`(${sql.join(
      columns.map((part) => contains(sql`${part}::text`, String(value))),
      sql` or `,
    )})`;
  }
  if (value === null || value === "")
    return sql`${column} is ${comparison === "=" ? sql`null` : sql`not null`}`;
  if (lookup || type.column === "text")
    return sql`${folded(column)} ${OPERATORS[comparison]} ${folded(sql`${value}::text`)}`;
  // By the sort key, which is what an index has. A blank is no smaller than anything, except that it is false.
  const isBlankOut = comparison !== "<>" && type.column !== "boolean";
  return sql`(${sortKey(column, type.column)} ${OPERATORS[comparison]} ${value}${isBlankOut ? sql` and ${column} is not null` : sql``})`;
}

export function satisfying(
  query: Query,
  definition: Definition,
  conditions: readonly Condition[] = [],
): Query {
  return conditions.reduce(
    (narrowed, condition) => narrowed.where(comparing(definition, ...condition)),
    query,
  );
}
