import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Database } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { PreparingClient } from "./prepared.ts";

const OLDEST_VERSION = 15;
/** A page gives up on a request after a minute and sends it again. The first must not still be holding a connection. */
const LOCK_SECONDS = 45;

/** Without probes, a connection to a server that has vanished would seem sound for two hours. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

// Calendar dates stay text, where `pg` would make instants of them. Ids and counts fit a number.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.DATE, (text) => text);
types.setTypeParser(pg.types.builtins.INT8, Number);

export async function connect(url: string): Promise<Database> {
  const pool = new pg.Pool({
    connectionString: url,
    types,
    Client: PreparingClient,
    max: 12,
    pipeline: true,
    ...KEEP_ALIVE,
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: 30_000,
    // Not in Kysely's hook, which would keep the connection from the pool for good if this failed.
    onConnect: (client) =>
      client.query(`set datestyle = 'ISO, YMD'; set jit = off; set lock_timeout = '${LOCK_SECONDS}s'`),
  });
  // A lost connection is reported to the query that uses it. Unheard, these events would end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  const db: Database = new Kysely({ dialect: new PostgresDialect({ pool }) });
  try {
    await checkServer(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}

async function checkServer(db: Database): Promise<void> {
  const { rows } = await sql<{ version: number; encoding: string }>`
    select current_setting('server_version_num')::int / 10000 as version,
           current_setting('server_encoding') as encoding`
    .execute(db)
    .catch((error: NodeJS.ErrnoException) => {
      throw new SetupError(`Cannot use the database: ${error.message || error.code}. Check DATABASE_URL.`);
    });
  const { version = 0, encoding } = rows[0] ?? {};
  if (version < OLDEST_VERSION) {
    throw new SetupError(`The database is PostgreSQL ${version}. Use ${OLDEST_VERSION} or later.`);
  }
  if (encoding !== "UTF8")
    throw new SetupError(`The database is in ${encoding}. Create it with ENCODING 'UTF8'.`);
}
