import { type RawBuilder, sql } from "kysely";
import pg from "pg";
import { logFailure } from "../app/log.ts";
import { KEEP_ALIVE } from "./connection.ts";

const CHANNEL = "daybook";
const RECONNECT_MS = 500;

/** What one process tells all of them. It must stay under PostgreSQL's limit of 8,000 bytes. */
export type Notification =
  /** A stored event, by its id. */
  | { readonly event: number; readonly company: number }
  /** Something that is not worth storing, since whoever misses it can simply look again. */
  | {
      readonly signal: "records" | "lease";
      readonly company: number;
      readonly definition: string;
      readonly id?: number;
    }
  | { readonly signal: "job"; readonly company: number; readonly user: string; readonly id: string }
  | { readonly worker: "start" | "stop" | "restart" };

/** An expression that notifies once its transaction commits. Within one, repeats are sent once. */
export function notifying(notification: Notification): RawBuilder<unknown> {
  return sql`pg_notify(${sql.lit(CHANNEL)}, ${JSON.stringify(notification)})`;
}

/** The same for `run`, where the notification is the value of that number, as JSON. */
export const notifyingOf = (value: number): string => `pg_notify('${CHANNEL}', $${value})`;

interface Hearing {
  heard(notification: Notification): unknown;
  /** The connection was lost and is back, so something may have been missed. */
  resumed(): unknown;
}

/** Listens on a connection of its own, which it keeps up. Returns the way to stop. */
export async function listenTo(url: string, { heard, resumed }: Hearing): Promise<() => Promise<void>> {
  let client: pg.Client | undefined;
  let isStopped = false;
  const safely = (work: () => unknown): Promise<unknown> => Promise.try(work).catch(logFailure);

  async function connect(): Promise<void> {
    const next = new pg.Client({ connectionString: url, ...KEEP_ALIVE, connectionTimeoutMillis: 5000 });
    next.on("error", () => next.end());
    next.on("notification", ({ payload = "{}" }) => safely(() => heard(JSON.parse(payload))));
    await next.connect();
    // A standby that is yet to be promoted takes the connection, but refuses this.
    await next.query(`listen ${CHANNEL}`).catch(async (error) => {
      await next.end();
      throw error;
    });
    next.once("end", reconnect);
    client = next;
    if (isStopped) await next.end();
  }

  async function reconnect(): Promise<void> {
    while (!isStopped) {
      if (
        await connect().then(
          () => true,
          () => false,
        )
      )
        return void safely(resumed);
      await Bun.sleep(RECONNECT_MS);
    }
  }

  await connect();
  return async () => {
    isStopped = true;
    await client?.end();
  };
}
