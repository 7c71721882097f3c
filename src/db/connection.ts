import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Context, Database } from "../forms/context.ts";
import { SetupError } from "../forms/definition.ts";
import { PreparingClient } from "./prepared.ts";
import { Turns } from "./turns.ts";

const OLDEST_VERSION = 15;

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
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: 30_000,
    // Not in Kysely's hook, which would keep the connection from the pool for good if this failed.
    onConnect: (client) => client.query("set datestyle = 'ISO, YMD'; set jit = off"),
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

/** Saves that queue for one company's number series must not take every connection from those who are typing. */
const writers = new Turns<number>(6);

/** Runs `work` in the context's transaction, or in a new one if it has none. */
export function inTransaction<T>(context: Context, work: (context: Context) => Promise<T>): Promise<T> {
  if (context.db.isTransaction) return work(context);
  return writers.take(context.company.id, () =>
    context.db.transaction().execute((db) => work({ ...context, db })),
  );
}

/** Waits until no other transaction holds the lock of this name, and holds it until this one ends. */
export async function lockUntilCommit(db: Database, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(db);
}
