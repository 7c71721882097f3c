import { type RawBuilder, sql } from "kysely";
import pg from "pg";
import { authorize } from "../access/rights.ts";
import { contains, sortKey } from "../db/ordering.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, findField, getField } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { isStorable } from "../values/text.ts";
import type { ColumnType } from "../values/value-type.ts";
import { sheetsFrom } from "./read.ts";
import { type Columns, headColumn, type Query, selectFields, shownColumns } from "./select.ts";

export const MAX_PAGE = 1000;

export interface ListQuery {
  /** Words that must all occur in the searched fields. */
  readonly q?: string;
  /** A field's name or `id`, with a leading minus to sort downwards. */
  readonly sort?: string;
  readonly limit?: number;
  /** The `next` or `previous` of another page. */
  readonly after?: string;
}

export interface Page<T> {
  readonly items: T[];
  readonly next: string | null;
  readonly previous: string | null;
}

export function defaultSortOf({ list, key, kind }: Definition): string {
  return list.sort ?? (kind === "document" ? "-id" : (key ?? "id"));
}

/** A page of heads. It starts from the last row of the page before, so a late page costs no more than the first. */
export async function listSheets(
  context: Context,
  definition: Definition,
  query: ListQuery,
): Promise<Page<Sheet>> {
  authorize(context, definition, "view");
  const { q = "", limit = 50, after } = query;
  if (!isStorable(q)) return { items: [], next: null, previous: null };
  const sort = query.sort || defaultSortOf(definition);
  const { key, type } = orderOf(definition, sort.replace(/^-/, ""));
  const from = after ? readCursor(after, sort) : undefined;
  const isBack = from?.isBack ?? false;
  const [direction, beyond] =
    sort.startsWith("-") === isBack ? (["asc", ">"] as const) : (["desc", "<"] as const);

  let select = matching(selectFields(context, definition), definition, q)
    .select(sql`${key}::text`.as("sort_key"))
    .orderBy(key, direction)
    .orderBy("t.id", direction)
    .limit(limit + 1);
  if (from) {
    const edge = sql`(${from.value}::${sql.raw(type)}, ${from.id}::bigint)`;
    select = select.where(sql<boolean>`(${key}, t.id) ${sql.raw(beyond)} ${edge}`);
  }
  const found = await select.execute().catch((error) => {
    const isBadValue = from && error instanceof pg.DatabaseError && error.code?.startsWith("22");
    throw isBadValue ? refusal(422, "list.cursor") : error;
  });

  const hasMore = found.length > limit;
  const rows = isBack ? found.slice(0, limit).reverse() : found.slice(0, limit);
  const cursorAt = (row: Columns | undefined, isBack: boolean): string | null =>
    row ? Buffer.from(JSON.stringify([sort, row.sort_key, row.id, isBack])).toString("base64url") : null;
  return {
    items: await sheetsFrom(context, definition, rows, false),
    next: isBack || hasMore ? cursorAt(rows.at(-1), false) : null,
    previous: (isBack ? hasMore : from) ? cursorAt(rows[0], true) : null,
  };
}

function orderOf(definition: Definition, name: string): { key: RawBuilder<unknown>; type: ColumnType } {
  if (name === "id") return { key: sql`t.id`, type: "bigint" };
  const field = findField(definition, "head", name);
  if (!field || field.stored === false) throw refusal(422, "list.sort", { name });
  const [code] = field.lookup ? shownColumns(name, field.lookup.target) : [];
  const type = code ? "text" : field.type.column;
  return { key: sortKey(code ?? headColumn(definition, name), type), type };
}

function matching(query: Query, definition: Definition, q: string): Query {
  const names = new Set([definition.key, definition.title, ...(definition.list.search ?? [])]);
  const columns = [...names].flatMap((name) => {
    if (name === undefined) return [];
    const { lookup } = getField(definition, "head", name);
    return lookup ? shownColumns(name, lookup.target) : sql`${headColumn(definition, name)}::text`;
  });
  const words = q.split(/\s+/).filter(Boolean).slice(0, 20);
  return words.reduce(
    (narrowed, word) => narrowed.where((where) => where.or(columns.map((column) => contains(column, word)))),
    query,
  );
}

function readCursor(cursor: string, sort: string): { value: string; id: number; isBack: boolean } {
  try {
    const [madeFor, value, id, isBack] = JSON.parse(Buffer.from(cursor, "base64url").toString());
    if (madeFor === sort && typeof value === "string" && Number.isSafeInteger(id))
      return { value, id, isBack: !!isBack };
  } catch {
    // Refused below, like any other cursor that is not ours.
  }
  throw refusal(422, "list.cursor");
}
