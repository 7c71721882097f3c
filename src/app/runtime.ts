import type { PgBoss } from "pg-boss";
import { connect } from "../db/connection.ts";
import { useEmbeddedServer } from "../db/embedded/server.ts";
import { migrate } from "../db/migrate.ts";
import type { Database } from "../forms/context.ts";
import { openQueue } from "../jobs/queue.ts";
import type { Application } from "./application.ts";
import type { DatabaseLocation } from "./environment.ts";

/** An application with its database. It holds no state of its own, so any number can run side by side. */
export interface Runtime {
  readonly application: Application;
  readonly db: Database;
  /** Made with the database, and so the same in every process that shares it. */
  readonly secret: string;
  readonly url: string;
  now(): Date;
  queue(): Promise<PgBoss>;
  close(): Promise<void>;
}

export async function openRuntime(application: Application, location: DatabaseLocation): Promise<Runtime> {
  const server =
    "url" in location ? { ...location, release: async () => {} } : await useEmbeddedServer(location.folder);
  let db: Database | undefined;
  let opening: Promise<PgBoss> | undefined;
  const queue = (): Promise<PgBoss> => {
    opening ??= openQueue(server.url, false).catch((error) => {
      opening = undefined;
      throw error;
    });
    return opening;
  };
  const close = async (): Promise<void> => {
    await opening?.then(
      (boss) => boss.stop(),
      () => {},
    );
    await db?.destroy();
    await server.release();
  };
  try {
    db = await connect(server.url);
    await migrate(db, application);
    const { secret } = await db.selectFrom("daybook_installation").select("secret").executeTakeFirstOrThrow();
    return { application, db, secret, url: server.url, queue, now: () => new Date(), close };
  } catch (error) {
    await close();
    throw error;
  }
}
