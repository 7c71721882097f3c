import { actAs } from "../access/members.ts";
import { logFailure } from "../app/log.ts";
import type { Runtime } from "../app/runtime.ts";
import { isPassing } from "../db/errors.ts";
import { inTransaction } from "../db/transaction.ts";
import { keepJobFile } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import { Refusal } from "../forms/refusal.ts";
import { inWords } from "../i18n/translate.ts";
import { alert } from "../push/alerts.ts";
import { type JobResult, type JobStatus, jobEnded, signalOf } from "./jobs.ts";
import { Progress, type Reading } from "./progress.ts";

const REPORT_EVERY_MS = 100;

class Cancelled extends Error {}

interface Claimed {
  readonly context: Context;
  readonly id: string;
  readonly name: string;
  readonly input: never;
}

/** Marks a job as running, unless it is over. It fails here if its user has since left the company. */
async function claim(runtime: Runtime, id: string): Promise<Claimed | undefined> {
  const { db } = runtime;
  const job = await db
    .updateTable("daybook_job as j")
    .from("daybook_company as c")
    .set({ state: "running" })
    .whereRef("c.id", "=", "j.company_id")
    .where("j.id", "=", id)
    .where("j.state", "in", ["waiting", "running"])
    .returning(["c.code", "j.user_name", "j.name", "j.input", "j.formats"])
    .executeTakeFirst();
  if (!job) return undefined;
  try {
    return {
      context: { ...(await actAs(runtime, job.code, job.user_name)), formats: job.formats },
      id,
      name: job.name,
      input: job.input as never,
    };
  } catch (error) {
    if (isPassing(error)) throw error;
    await db.updateTable("daybook_job").set({ state: "failed" }).where("id", "=", id).execute();
    return undefined;
  }
}

function progressOf({ context, id }: Claimed, signal: AbortSignal): Progress {
  let [last, toldAt]: [Reading | undefined, number] = [undefined, 0];
  return new Progress(async (reading) => {
    signal.throwIfAborted();
    const merged = {
      ...reading,
      description: reading.description ?? last?.description,
      tone: reading.tone ?? last?.tone,
    };
    const isNews = merged.description !== last?.description || merged.tone !== last?.tone;
    if (!isNews && performance.now() - toldAt < REPORT_EVERY_MS) return;
    [last, toldAt] = [merged, performance.now()];
    // On the pool, so that it shows while the job's own transaction is open.
    const job = await context.db
      .updateTable("daybook_job")
      .set({ progress: JSON.stringify(merged) })
      .where("id", "=", id)
      .returning(["is_cancelled", signalOf(context, id).as("told")])
      .executeTakeFirst();
    if (job?.is_cancelled) throw new Cancelled();
  });
}

function end(
  { context: outer, id, name }: Claimed,
  state: JobStatus["state"],
  { file, data, ...rest }: JobResult = {},
): Promise<void> {
  return inTransaction(outer, async (context) => {
    const outcome = JSON.stringify({ ...rest, fileId: file && (await keepJobFile(context, file)) });
    await context.db
      .updateTable("daybook_job")
      .set({ state, outcome, data: JSON.stringify(data ?? null) })
      .where("id", "=", id)
      .returning(signalOf(context, id).as("told"))
      .execute();
    await alert(context, jobEnded, { id, name, state });
  });
}

/** Runs a job to its end. It throws, for pg-boss to try again, only if the cause was not the job's own. */
export async function runJob(runtime: Runtime, id: string, signal: AbortSignal): Promise<void> {
  const claimed = await claim(runtime, id);
  if (!claimed) return;
  const { context, name, input } = claimed;
  try {
    const job = runtime.application.parts.jobs.get(name);
    const progress = progressOf(claimed, signal);
    await progress.report(0, "job.starting");
    if (!job) return await end(claimed, "failed", { message: "job.unknown" });
    await end(claimed, "done", await job.run(context, input, progress, id));
  } catch (error) {
    if (error instanceof Cancelled) return end(claimed, "cancelled");
    if (signal.aborted || isPassing(error)) throw error;
    if (!(error instanceof Refusal)) logFailure(error, { job: id });
    const words = error instanceof Refusal && inWords(context.t, error.problems);
    await end(claimed, "failed", { message: words || "job.error" });
  }
}

export async function abandonJob(runtime: Runtime, id: string): Promise<void> {
  const claimed = await claim(runtime, id);
  if (claimed) await end(claimed, "failed", { message: "job.interrupted" });
}
