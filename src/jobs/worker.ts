import pg from "pg";
import { logFailure } from "../app/log.ts";
import type { Runtime } from "../app/runtime.ts";
import { listenTo, notifying } from "../db/notifications.ts";
import { run } from "../db/statements.ts";
import type { Context, Database } from "../forms/context.ts";
import type { Service } from "../workspace/parts.ts";
import { ABANDONED, openQueue, QUEUE } from "./queue.ts";
import { abandonJob, runJob } from "./running.ts";

const AT_ONCE = 2;
/** A working process holds a share of this lock, which goes with its connection even where a pooler keeps that open. */
const WORKING = "hashtext('daybook worker')";

/** Takes jobs while the installation wants that. Returns the way to stop. */
export async function startWorker(runtime: Runtime): Promise<() => Promise<void>> {
  const { db, url } = runtime;
  const boss = await openQueue(url, true);
  let badge: pg.Client | undefined;

  async function follow(isRestart: boolean): Promise<void> {
    const { works_jobs: isWanted } = await db
      .selectFrom("daybook_installation")
      .select("works_jobs")
      .executeTakeFirstOrThrow();
    if (badge && (!isWanted || isRestart)) {
      await boss.offWork(QUEUE, { wait: false });
      await badge.end();
      badge = undefined;
    }
    if (!isWanted || badge) return;
    badge = new pg.Client(url).on("error", () => {});
    await badge.connect();
    await badge.query(`select pg_advisory_lock_shared(0, ${WORKING})`);
    const polling = { localConcurrency: AT_ONCE, notifyPollingIntervalSeconds: 2 };
    await boss.work<{ id: string }>(QUEUE, polling, async (jobs) => {
      for (const { data, signal } of jobs) await runJob(runtime, data.id, signal);
    });
  }

  let following = Promise.resolve();
  const inTurn = (isRestart: boolean): Promise<void> => {
    following = following.then(() => follow(isRestart)).catch(logFailure);
    return following;
  };
  const stopListening = await listenTo(url, {
    heard: (notification) => "worker" in notification && inTurn(notification.worker === "restart"),
    resumed: () => inTurn(true),
  });
  await boss.work<{ id: string }>(ABANDONED, { notifyPollingIntervalSeconds: 2 }, async (jobs) => {
    for (const { data } of jobs) await abandonJob(runtime, data.id);
  });
  await inTurn(false);

  return async () => {
    await stopListening();
    await following;
    await boss.stop({ timeout: 10_000 });
    await badge?.end();
  };
}

async function order({ db }: Context, worker: "start" | "stop" | "restart"): Promise<void> {
  await db
    .updateTable("daybook_installation")
    .set({ works_jobs: worker !== "stop" })
    .returning(notifying({ worker }).as("told"))
    .execute();
}

export async function countWorkers(db: Database): Promise<number> {
  const holders = `select from pg_locks join pg_database as d on d.oid = database
    where datname = current_database() and locktype = 'advisory' and (classid, objid, objsubid) = (0, ${WORKING}::oid, 2)`;
  return (await run(db, holders)).length;
}

export const workerService: Service = {
  name: "worker",
  label: "Job worker",
  async status({ db, t }) {
    const workers = await countWorkers(db);
    const [row] = await run<{ count: number }>(
      db,
      "select count(*) from daybook_job where state = 'waiting'",
    );
    return {
      isRunning: workers > 0,
      detail: t("service.workerDetail", { workers, waiting: row?.count ?? 0 }),
    };
  },
  start: (context) => order(context, "start"),
  stop: (context) => order(context, "stop"),
  restart: (context) => order(context, "restart"),
};
