import { type RawBuilder, sql } from "kysely";
import type { ColumnType } from "../values/value-type.ts";

type Sql = RawBuilder<unknown>;

/** Text as it is matched and sorted: without case, and by code point, so that an index serves prefixes. */
export function folded(text: Sql): Sql {
  return sql`(lower(${text}) collate "C")`;
}

const LOWEST: Readonly<Record<ColumnType, string>> = {
  text: "",
  numeric: "-Infinity",
  bigint: "-9223372036854775807",
  date: "-infinity",
  time: "00:00",
  boolean: "false",
};

/** What a column sorts by. Blanks come first, as values, because keyset paging cannot compare nulls. */
export function sortKey(column: Sql, type: ColumnType): Sql {
  const filled = sql`coalesce(${column}, ${sql.lit(LOWEST[type])}::${sql.raw(type)})`;
  return type === "text" ? folded(filled) : filled;
}

export function startsWith(key: Sql, text: string | Sql): RawBuilder<boolean> {
  const start = folded(sql`${text}::text`);
  return sql<boolean>`(${key} >= ${start} and ${key} < ${start} || chr(1114111))`;
}

/** `%` and `_` in the text mean themselves. A trigram index serves this. */
export function contains(column: Sql, text: string): RawBuilder<boolean> {
  return sql<boolean>`lower(${column}) like lower(${`%${text.replace(/[\\%_]/g, "\\$&")}%`}::text)`;
}
