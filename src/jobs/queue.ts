import type { PgBoss } from "pg-boss";
import { logFailure } from "../app/log.ts";

export const QUEUE = "daybook";
/** Where pg-boss puts a job whose process died on its last try. */
export const ABANDONED = "daybook-abandoned";

/** The least that pg-boss allows. */
export const HEARTBEAT_SECONDS = 10;

/** pg-boss delivers and retries. Everything that a user sees of a job is in Daybook's own table. */
export async function openQueue(url: string, isWorker: boolean): Promise<PgBoss> {
  const { PgBoss } = await import("pg-boss");
  const boss = new PgBoss({
    connectionString: url,
    schema: "daybook_jobs",
    max: isWorker ? 4 : 1,
    schedule: false,
    supervise: isWorker,
    useListenNotify: isWorker,
    superviseIntervalSeconds: 5,
    monitorIntervalSeconds: 5,
  });
  boss.on("error", (error) => logFailure(error, { part: "job queue" }));
  try {
    await boss.start();
    await boss.createQueue(ABANDONED, { notify: true });
    await boss.createQueue(QUEUE, { notify: true, expireInSeconds: 86_400, deadLetter: ABANDONED });
    return boss;
  } catch (error) {
    // Its timers have started, and would keep the process from ever ending.
    await boss.stop({ graceful: false }).catch(() => {});
    throw error;
  }
}
