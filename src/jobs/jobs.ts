import { sql } from "kysely";
import { notifying } from "../db/notifications.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import type { AlertType } from "../push/alerts.ts";
import type { Params } from "../values/problem.ts";
import type { Progress, Reading } from "./progress.ts";
import { HEARTBEAT_SECONDS, QUEUE } from "./queue.ts";

/** What a job leaves behind. A page that is tracking it goes to `visit`, or downloads `file`. */
export interface JobResult {
  /** A message key, or words. */
  readonly message?: string;
  readonly params?: Params;
  /** Lines to list under the message. */
  readonly details?: readonly string[];
  readonly visit?: string;
  readonly file?: File;
  /** JSON for a screen of your own to show. */
  readonly data?: unknown;
}

/** Long work. It runs in another process, as the user who started it. */
export interface Job<Input = never> {
  readonly name: string;
  readonly label: string;
  /** How often to start it again if its process dies. Only for work that is safe to repeat. */
  readonly retries?: number;
  /** How long it may compute without awaiting anything, before it is taken for dead. By default, ten seconds. */
  silentSeconds?(input: Input): number | undefined;
  run(context: Context, input: Input, progress: Progress, id: string): Promise<JobResult | undefined>;
}

type Outcome = Omit<JobResult, "file" | "data"> & { readonly fileId?: string };

export interface JobStatus {
  readonly id: string;
  readonly name: string;
  readonly state: "waiting" | "running" | "done" | "failed" | "cancelled";
  readonly progress: Reading | null;
  readonly outcome: Outcome | null;
}

export const isOver = ({ state }: JobStatus): boolean => state !== "waiting" && state !== "running";

export function jobLabelOf({ application, t }: Context, name: string): string {
  return t(application.parts.jobs.get(name)?.label ?? name);
}

export const jobEnded: AlertType<Pick<JobStatus, "id" | "name" | "state">> = {
  name: "jobEnded",
  title: (context, { name, state }) => context.t(`job.${state}`, { label: jobLabelOf(context, name) }),
  actions: ({ t }, { id }) => [{ label: t("job.open"), steps: [{ tab: `/jobs/${id}` }] }],
};

export function signalOf({ company, user }: Context, id: string): ReturnType<typeof notifying> {
  return notifying({ signal: "job", company: company.id, user: user.name, id });
}

/** Queues a job with the context's transaction, and returns its id. The input must survive JSON. */
export async function startJob<Input>(outer: Context, job: Job<Input>, input: Input): Promise<string> {
  if (!outer.application.parts.jobs.has(job.name))
    throw new SetupError(`Add the job "${job.name}" to a module's "jobs".`);
  const [boss, { fromKysely }] = await Promise.all([outer.queue(), import("pg-boss")]);
  return inTransaction(outer, async (context) => {
    const { db, company, user, formats } = context;
    const row = {
      company_id: company.id,
      user_name: user.name,
      name: job.name,
      input: JSON.stringify(input),
      formats: JSON.stringify(formats),
    };
    const { id } = await db
      .insertInto("daybook_job")
      .values(row)
      .returning(["id", signalOf(context, "").as("told")])
      .executeTakeFirstOrThrow();
    await boss.send(
      QUEUE,
      { id },
      {
        retryLimit: job.retries ?? 0,
        heartbeatSeconds: job.silentSeconds?.(input) ?? HEARTBEAT_SECONDS,
        db: fromKysely(db),
      },
    );
    return id;
  });
}

function ownJobs({ db, company, user }: Context) {
  return db
    .selectFrom("daybook_job")
    .select(["id", "name", "state", "progress", "outcome"])
    .where((where) => where.and({ company_id: company.id, user_name: user.name }));
}

export function activeJobsOf(context: Context): Promise<JobStatus[]> {
  return ownJobs(context).where("state", "in", ["waiting", "running"]).orderBy("started_at").execute();
}

/** Only whoever started a job can see it. */
export async function jobOf(
  context: Context,
  id: string,
): Promise<JobStatus & { readonly data: unknown; readonly input: unknown }> {
  const job = await ownJobs(context)
    .select(["data", "input"])
    .where("id", "=", /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id) ? id : null)
    .executeTakeFirst();
  if (!job) throw refusal(404, "job.unknown");
  return job;
}

/** One that has not started ends at once; one that has, when it next reports. */
export async function cancelJob(context: Context, id: string): Promise<void> {
  await jobOf(context, id);
  await context.db
    .updateTable("daybook_job")
    .set({ is_cancelled: true, state: sql`case state when 'waiting' then 'cancelled' else state end` })
    .where("id", "=", id)
    .returning(signalOf(context, id).as("told"))
    .execute();
}
