import { sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { analyse } from "../db/schema.ts";
import { bePatient, lockUntilCommit } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { Progress } from "../jobs/progress.ts";
import { RecordFinder } from "../records/finder.ts";
import { guard, unguard } from "../values/tab-separated.ts";
import { type Incoming, incomingOf, type RowProblem } from "./documents.ts";
import { type ImportOptions, type Plan, planOf } from "./plan.ts";
import { wordsOf } from "./reading/table.ts";
import { storeChunk, type Tally } from "./storing.ts";
import { csvLine } from "./writing/csv.ts";

const CHUNK = 200;
const ANALYSED_AT = [CHUNK, 10 * CHUNK, 100 * CHUNK];
/** Past this, an import that will store nothing has said enough. */
const ENOUGH_REFUSED = 1000;

export interface ImportRun extends ImportOptions {
  readonly isDryRun?: boolean;
  /** Names this run, so that repeating it after it has finished stores nothing twice. */
  readonly runId: string;
  readonly progress?: Progress;
}

export interface Imported {
  readonly plan: Plan;
  readonly documents: readonly Incoming[];
  readonly tally: Tally;
  readonly isStored: boolean;
}

class Undo extends Error {}

/** Runs `work` in a transaction, and rolls that back unless it resolves to true. */
function tentatively(outer: Context, work: (context: Context) => Promise<boolean>): Promise<boolean> {
  // Not `transact`: a write that is sent ahead would fail outside the savepoint of its document.
  const committing = outer.db.transaction().execute(async (db) => {
    await bePatient(db);
    return (await work({ ...outer, db })) || Promise.reject(new Undo());
  });
  return committing.catch((error) => (error instanceof Undo ? false : Promise.reject(error)));
}

/** Where the same import got to before, if it was interrupted, or if this very run has finished already. */
async function resume(context: Context, fingerprint: string, runId: string): Promise<Tally> {
  await lockUntilCommit(context.db, `daybook import ${context.company.id} ${fingerprint}`);
  const row = await context.db
    .selectFrom("daybook_import")
    .select(["tally", "finished_by"])
    .where((where) => where.and({ company_id: context.company.id, fingerprint }))
    .executeTakeFirst();
  return row && (row.finished_by ?? runId) === runId
    ? row.tally
    : { done: 0, added: 0, updated: 0, refused: [] };
}

async function checkpoint(
  { db, company }: Context,
  fingerprint: string,
  tally: Tally,
  finishedBy?: string,
): Promise<void> {
  const state = { tally: JSON.stringify(tally), finished_by: finishedBy ?? null, at: sql`now()` };
  await db
    .insertInto("daybook_import")
    .values({ company_id: company.id, fingerprint, ...state })
    .onConflict((conflict) => conflict.columns(["company_id", "fingerprint"]).doUpdateSet(state))
    .execute();
}

/** All or nothing is one transaction. A partial import commits as it goes, each chunk with how far it has got. */
export async function importFile(
  outer: Context,
  declared: Definition,
  bytes: Uint8Array,
  run: ImportRun,
): Promise<Imported> {
  const { isDryRun, runId, progress, ...options } = run;
  const definition = definitionFor(outer, declared);
  authorize(outer, definition, "import");
  await progress?.report(0, "import.reading");
  const plan = await planOf(outer, definition, bytes, options);
  const documents = plan.obstacle ? [] : incomingOf(definition, plan);
  const fingerprint = new Bun.SHA256()
    .update(bytes)
    .update(
      JSON.stringify([
        definition.name,
        plan.table.sheet,
        plan.mapped.map(({ column }) => column?.path),
        [options.partial, options.update, options.renumber].map(Boolean),
      ]),
    )
    .digest("hex");
  let tally: Tally = { done: 0, added: 0, updated: 0, refused: [] };
  const finder = new RecordFinder();
  const isOver = (): boolean =>
    tally.done >= documents.length || (!options.partial && tally.refused.length >= ENOUGH_REFUSED);
  const step = async (context: Context): Promise<void> => {
    await progress?.report(
      10 + (90 * tally.done) / documents.length,
      isDryRun ? "import.checking" : "import.storing",
    );
    // Without fresh statistics, PostgreSQL goes on planning for tables that are nearly empty.
    if (!isDryRun && ANALYSED_AT.includes(tally.done)) await analyse(context.db, definition);
    await storeChunk(
      context,
      definition,
      documents.slice(tally.done, tally.done + CHUNK),
      options,
      tally,
      finder,
    );
  };

  let isStored = false;
  while (!isOver()) {
    // A dry run undoes each chunk at once, so that it holds no number series for long.
    isStored = await tentatively(outer, async (context) => {
      if (!isDryRun) tally = await resume(context, fingerprint, runId);
      do if (!isOver()) await step(context);
      while (!isOver() && !isDryRun && !options.partial);
      if (isDryRun || (!options.partial && tally.refused.length > 0)) return false;
      await checkpoint(context, fingerprint, tally, isOver() ? runId : undefined);
      return true;
    });
  }
  return { plan, documents, tally, isStored };
}

/** A problem in words, with its row, its cell and its column's heading. */
export function causeOf({ t }: Context, { mapped }: Plan, { row, path, code, params }: RowProblem): string {
  const at = mapped.find(({ column }) => path !== undefined && column?.path === path);
  const message = t(
    code === "lookup.unknown" || code === "lookup.ambiguous" ? "import.noCode" : code,
    params,
  );
  return at
    ? t("import.atCell", { row, cell: at.letter + row, heading: at.heading }) + message
    : t("import.atRow", { row }) + (path ? `${path}: ` : "") + message;
}

/** The refused documents as a file that can be mended and imported, with a cause on each row. */
export function rejectsOf(context: Context, { plan, documents, tally }: Imported): string {
  const { t } = context;
  const rows = tally.refused.flatMap(([index, problems]) =>
    (documents[index]?.rows ?? []).map(({ number, cells }) => {
      const own = problems
        .filter(({ row }) => row === number)
        .map((problem) => causeOf(context, plan, problem));
      const texts = plan.mapped.map((_, column) => {
        const raw = cells[column];
        if (!raw || !("number" in raw)) return guard(unguarded(raw));
        const number = raw.isPercent ? `${Number((raw.number * 100).toPrecision(15))}%` : wordsOf(raw);
        return plan.reading.mark === "," && !raw.day ? number.replace(".", ",") : number;
      });
      return [...texts, own.join(" ") || t("import.sibling")];
    }),
  );
  return `\ufeff${[[...plan.mapped.map(({ heading }) => guard(heading)), t("import.cause")], ...rows].map(csvLine).join("")}`;
}

function unguarded(raw: Parameters<typeof wordsOf>[0]): string {
  return raw && "text" in raw && !raw.isTyped ? unguard(raw.text) : wordsOf(raw);
}
