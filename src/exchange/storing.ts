import { sql } from "kysely";
import { folded } from "../db/ordering.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, pathOf } from "../forms/definition/definition.ts";
import { stepsBetween } from "../forms/definition/life-cycle.ts";
import { submissionOf } from "../forms/plain.ts";
import { Refusal } from "../forms/refusal.ts";
import { blankSheet, type LocatedProblem } from "../forms/sheet.ts";
import { inBatch } from "../records/batch.ts";
import type { RecordFinder } from "../records/finder.ts";
import { lookAhead } from "../records/look-ahead.ts";
import { enteringOf } from "../records/read.ts";
import { saveSheet } from "../records/save.ts";
import { foldedKey, rowsIn } from "../records/select.ts";
import { transitionSheet } from "../records/transitions.ts";
import { isStorable } from "../values/text.ts";
import type { Incoming, RowProblem } from "./documents.ts";
import type { ImportOptions } from "./plan.ts";

export interface Tally {
  /** How many documents have been dealt with, so where a resumed import goes on. */
  done: number;
  added: number;
  updated: number;
  /** By the document's place in the file. */
  refused: [index: number, problems: RowProblem[]][];
}

async function idWithKey(
  context: Context,
  definition: Definition,
  key: unknown,
): Promise<number | undefined> {
  if (key === undefined || !isStorable(String(key))) return undefined;
  const row = await rowsIn(context, definition)
    .select("t.id")
    .where(foldedKey(definition), "=", folded(sql`${String(key)}::text`))
    .executeTakeFirst();
  return row && Number(row.id);
}

/** Takes one document along the same path as typing. Resolves to whether it was there already. */
async function storeOne(
  context: Context,
  definition: Definition,
  { head, lines, state }: Incoming,
  { update, renumber }: ImportOptions,
): Promise<boolean> {
  const key = definition.key ?? "";
  const id = update ? await idWithKey(context, definition, head[key]) : undefined;
  const isKept = (name: string): boolean =>
    id ? name !== key : !(renumber && definition.fields[name]?.numbering);
  const values = Object.fromEntries(Object.entries(head).filter(([name]) => isKept(name)));
  // A line's key is its row, so that a problem leads back there.
  const given =
    lines.length > 0
      ? { ...values, lines: lines.map(({ row, values }) => ({ ...values, key: `r${row}` })) }
      : values;
  const { stored } = await saveSheet(context, definition, submissionOf(definition, given), {
    seen: id ? { id } : undefined,
    isImport: true,
  });
  // Posting is done afresh, with its rights and its effects.
  for (const name of (state && stepsBetween(definition, stored?.state ?? "", state)) || [])
    await transitionSheet(context, definition, name, { id: stored?.id ?? 0 });
  return id !== undefined;
}

function atRow(
  { rows }: Incoming,
  definition: Definition,
  { locator, code, params }: LocatedProblem,
): RowProblem {
  const [, name, row] = locator.match(/^lines\.(\w+)\.r(\d+)$/) ?? [];
  const path = name
    ? pathOf("lines", name)
    : locator.startsWith(`${definition.name}.`)
      ? locator.slice(definition.name.length + 1)
      : undefined;
  return { code, params, path, row: Number(row ?? rows[0]?.number) };
}

async function underSavepoint<T>({ db }: Context, work: () => Promise<T>): Promise<T | Refusal> {
  await sql`savepoint import`.execute(db);
  try {
    const result = await work();
    await sql`release savepoint import`.execute(db);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await sql`rollback to savepoint import; release savepoint import`.execute(db);
    return error;
  }
}

/** Stores some documents in the context's transaction: quickly as one batch or, if any is refused, one by one. */
export async function storeChunk(
  context: Context,
  definition: Definition,
  chunk: readonly Incoming[],
  options: ImportOptions,
  tally: Tally,
  finder: RecordFinder,
): Promise<void> {
  const sound = chunk.filter(({ problems }) => problems.length === 0);
  const together = await underSavepoint(context, () =>
    inBatch(context, finder, async (batched) => {
      await lookAhead(
        enteringOf(batched, blankSheet(definition)),
        sound.map(({ head, lines }) =>
          submissionOf(definition, { ...head, lines: lines.map(({ values }) => values) }),
        ),
      );
      const wereThere = new Map<Incoming, boolean>();
      for (const document of sound)
        wereThere.set(document, await storeOne(batched, definition, document, options));
      return wereThere;
    }),
  );
  for (const document of chunk) {
    const known = together instanceof Refusal ? undefined : together.get(document);
    const outcome =
      document.problems.length > 0
        ? undefined
        : (known ?? (await underSavepoint(context, () => storeOne(context, definition, document, options))));
    if (typeof outcome === "boolean") tally[outcome ? "updated" : "added"]++;
    else
      tally.refused.push([
        tally.done,
        outcome?.problems.map((problem) => atRow(document, definition, problem)) ?? document.problems,
      ]);
    tally.done++;
  }
}
