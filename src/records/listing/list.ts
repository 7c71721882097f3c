import { type RawBuilder, sql } from "kysely";
import pg from "pg";
import { authorize } from "../../access/rights.ts";
import { definitionFor } from "../../access/tailoring.ts";
import { sortKey } from "../../db/ordering.ts";
import type { Context } from "../../forms/context.ts";
import { type Definition, findField, hasLines } from "../../forms/definition/definition.ts";
import { CANCELLED } from "../../forms/definition/life-cycle.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { type Decimal, decimal } from "../../values/decimal.ts";
import type { ColumnType } from "../../values/value-type.ts";
import { sheetsFrom } from "../read.ts";
import { type Columns, headColumn, type Query, selectFields, shownColumns } from "../select.ts";
import { type Condition, satisfying } from "./conditions.ts";
import { isFilterable } from "./filters.ts";
import { matching } from "./matching.ts";

export const MAX_PAGE = 1000;

export interface ListQuery {
  /** Words that must all occur in the searched fields. */
  readonly q?: string;
  /** A field's name or `id`, with a leading minus to sort downwards. */
  readonly sort?: string;
  readonly ids?: readonly number[];
  readonly where?: readonly Condition[];
  readonly limit?: number;
  /** The `next` or `previous` of another page. */
  readonly after?: string;
}

export interface Page<T> {
  readonly items: T[];
  readonly next: string | null;
  readonly previous: string | null;
}

export function defaultSortOf({ list, key, kind, fields }: Definition): string {
  const declared = isFilterable(fields[list.sort?.replace(/^-/, "") ?? ""]) ? list.sort : undefined;
  return declared ?? (kind === "document" ? "-id" : (key ?? "id"));
}

/** A page of heads. It starts from the last row of the page before, so a late page costs no more than the first. */
export async function listSheets(
  context: Context,
  declared: Definition,
  query: ListQuery,
  withLines = false,
): Promise<Page<Sheet>> {
  const definition = definitionFor(context, declared);
  authorize(context, definition, "view");
  const { q = "", limit = 50, after } = query;
  const sort = query.sort || defaultSortOf(definition);
  const { key, type } = orderOf(definition, sort.replace(/^-/, ""));
  const from = after ? readCursor(after, sort) : undefined;
  const isBack = from?.isBack ?? false;
  const [direction, beyond] =
    sort.startsWith("-") === isBack ? (["asc", ">"] as const) : (["desc", "<"] as const);

  let select = selectListed(context, definition, query, await matching(context, definition, q))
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
    items: await sheetsFrom(context, definition, rows, withLines),
    next: isBack || hasMore ? cursorAt(rows.at(-1), false) : null,
    previous: (isBack ? hasMore : from) ? cursorAt(rows[0], true) : null,
  };
}

/** Every record that a query finds, a page at a time. */
export async function* allSheets(
  context: Context,
  definition: Definition,
  query: ListQuery,
  withLines: boolean,
): AsyncIterable<Sheet> {
  for (let after: string | null = ""; after !== null; ) {
    const page: Page<Sheet> = await listSheets(
      context,
      definition,
      { ...query, after, limit: withLines && hasLines(definition) ? 100 : 500 },
      withLines,
    );
    yield* page.items;
    after = page.next;
  }
}

function selectListed(
  context: Context,
  definition: Definition,
  { where, ids }: ListQuery,
  matches: RawBuilder<boolean>,
): Query {
  const query = satisfying(selectFields(context, definition).where(matches), definition, where);
  return ids ? query.where(sql<boolean>`t.id = any(${ids}::bigint[])`) : query;
}

/** How many records a list has in all, and the sums of some fields over them. A cancelled document adds nothing. */
export async function totalsOf(
  context: Context,
  declared: Definition,
  query: ListQuery,
  names: readonly string[],
): Promise<{ count: number; sums: Map<string, Decimal> }> {
  const definition = definitionFor(context, declared);
  authorize(context, definition, "view");
  const summed = names.filter((name) => isFilterable(definition.fields[name]));
  const row = await selectListed(
    context,
    definition,
    query,
    await matching(context, definition, query.q ?? ""),
  )
    .clearSelect()
    .select(sql<number>`count(*)`.as("_count"))
    .select(
      summed.map((name) =>
        sql<string>`coalesce(sum(${headColumn(definition, name)}) filter (where t.state <> ${CANCELLED}), 0)`.as(
          name,
        ),
      ),
    )
    .executeTakeFirstOrThrow();
  return { count: row._count, sums: new Map(summed.map((name) => [name, decimal(String(row[name]))])) };
}

function orderOf(definition: Definition, name: string): { key: RawBuilder<unknown>; type: ColumnType } {
  if (name === "id") return { key: sql`t.id`, type: "bigint" };
  if (name === "state") return { key: sortKey(sql`t.state`, "text"), type: "text" };
  const field = findField(definition, "head", name);
  if (!isFilterable(field)) throw refusal(422, "list.sort", { name });
  const [code] = field.lookup ? shownColumns(name, field.lookup.target) : [];
  const type = code ? "text" : field.type.column;
  return { key: sortKey(code ?? headColumn(definition, name), type), type };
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
