import { type RawBuilder, sql } from "kysely";
import { authorize } from "../../access/rights.ts";
import { folded, startsWith } from "../../db/ordering.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { isNew } from "../../forms/definition/life-cycle.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { isStorable } from "../../values/text.ts";
import { foldedKey, type Query, refOf, rowsIn } from "../select.ts";

// Records are stepped through in the order of their keys.

export const STEPS = ["first", "previous", "next", "last"] as const;
export type Step = (typeof STEPS)[number];

export interface Position {
  /** From 1; absent for a record that is not saved yet, or that lies beyond those counted. */
  readonly index?: number;
  readonly total: number;
  readonly hasMore: boolean;
}

const MOST_COUNTED = 20_000;

function orderKey(definition: Definition): RawBuilder<unknown> {
  return definition.key ? foldedKey(definition) : sql`t.id`;
}

async function firstId(query: Query): Promise<number | undefined> {
  const row = await query.select("t.id").limit(1).executeTakeFirst();
  return row && Number(row.id);
}

/** The record one step from another. From no record, "previous" is the last and "next" the first. */
export function stepFrom(
  context: Context,
  definition: Definition,
  step: Step,
  from?: number,
): Promise<number | undefined> {
  authorize(context, definition, "view");
  const key = orderKey(definition);
  const isUpwards = step === "first" || step === "next";
  const query = rowsIn(context, definition)
    .where(key, "is not", null)
    .orderBy(key, isUpwards ? "asc" : "desc");
  if (from === undefined || step === "first" || step === "last") return firstId(query);
  const current = rowsIn(context, definition).select(key.as("key")).where("t.id", "=", from);
  return firstId(query.where(key, isUpwards ? ">" : "<", current));
}

/** The first record whose key starts with the text, ignoring case. */
export async function findByPrefix(
  context: Context,
  definition: Definition,
  prefix: string,
): Promise<number | undefined> {
  authorize(context, definition, "view");
  if (!definition.key || !isStorable(prefix)) return undefined;
  const key = foldedKey(definition);
  return firstId(rowsIn(context, definition).where(startsWith(key, prefix)).orderBy(key));
}

/** Counting takes as long as there are records, so a screen asks for this once it is drawn, and it has a limit. */
export async function positionOf(context: Context, sheet: Sheet): Promise<Position> {
  const { definition, stored } = sheet;
  const { id, code } = refOf(sheet);
  const [key, own] = [orderKey(definition), definition.key ? folded(sql`${code}::text`) : sql`${id}`];
  const first = rowsIn(context, definition)
    .select(key.as("key"))
    .where(key, "is not", null)
    .orderBy(key)
    .limit(sql.lit(MOST_COUNTED + 1));
  const { rows } = await sql<{ index: number; total: number }>`
    select count(*) filter (where key <= ${own}) as index, count(*) as total from ${first} as first`.execute(
    context.db,
  );
  const { index = 0, total = 0 } = rows[0] ?? {};
  return {
    index: isNew(stored) || index > MOST_COUNTED ? undefined : index,
    total: Math.min(total, MOST_COUNTED),
    hasMore: total > MOST_COUNTED,
  };
}
