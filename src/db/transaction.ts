import { setImmediate } from "node:timers/promises";
import {
  CompiledQuery,
  type ConnectionProvider,
  DefaultQueryExecutor,
  DummyDriver,
  PostgresDialect,
  Transaction,
} from "kysely";
import type { Context, Database } from "../forms/context.ts";
import { run } from "./statements.ts";
import { Turns } from "./turns.ts";

// Kysely's own transactions wait for each answer before the next statement. These send what is ready together.

const dialect = new PostgresDialect({ pool: () => Promise.reject(new Error("A transaction has no pool")) });
const [compiler, adapter, driver] = [
  dialect.createQueryCompiler(),
  dialect.createAdapter(),
  new DummyDriver(),
];

/** The statements of each open transaction that nobody is waiting for. */
const unawaited = new WeakMap<Database, Promise<unknown>[]>();

function transactionOn(provideConnection: ConnectionProvider["provideConnection"]): Database {
  const executor = new DefaultQueryExecutor(compiler, adapter, { provideConnection });
  return new Transaction({ config: { dialect }, dialect, driver, executor });
}

/** The same transaction, with `prepare` called before each of its statements. */
export function intercepted(db: Database, prepare: () => void): Database {
  return transactionOn((use) => {
    prepare();
    return db.getExecutor().provideConnection(use);
  });
}

/** Lets reads leave in one packet, and be run in order, without a transaction's round trips. */
export function onOneConnection<T>(db: Database, read: (db: Database) => Promise<T>): Promise<T> {
  if (db.isTransaction) return read(db);
  return db.getExecutor().provideConnection((connection) => read(transactionOn((use) => use(connection))));
}

/** Goes on without waiting for a write whose answer is not needed. If it fails, so does its transaction. */
export function sendAhead(db: Database, write: Promise<unknown>): Promise<unknown> | undefined {
  const pending = unawaited.get(db);
  if (!pending) return write;
  pending.push(write);
  write.catch(() => {});
  return undefined;
}

async function inOrder(promises: readonly Promise<unknown>[]): Promise<void> {
  for (const promise of promises) await promise;
}

/** `meanwhile` runs while the database is committing. What it makes must be thrown away if this then fails. */
export function transact<T>(
  pool: Database,
  work: (db: Database) => Promise<T>,
  meanwhile?: (result: T) => void,
): Promise<T> {
  return pool.getExecutor().provideConnection(async (connection) => {
    const pending: Promise<unknown>[] = [];
    let isOver = false;
    const db = transactionOn((use) =>
      isOver
        ? Promise.reject(new Error("The transaction has ended. Await every query in it."))
        : use(connection),
    );
    const end = (command: string): Promise<{ rows: { command?: string }[] }> => {
      isOver = true;
      return connection.executeQuery(CompiledQuery.raw(command));
    };
    unawaited.set(db, pending);
    sendAhead(db, run(db, "begin"));
    try {
      const result = await work(db);
      const [{ rows }] = await Promise.all([
        end("commit"),
        meanwhile && setImmediate().then(() => meanwhile(result)),
      ]);
      if (rows[0]?.command === "ROLLBACK")
        throw new Error("A statement failed, so the transaction was undone.");
      return result;
    } catch (error) {
      if (!isOver) await end("rollback").catch(() => {});
      // The first failure is the cause, and makes every later statement fail too.
      await inOrder(pending);
      throw error;
    }
  });
}

/** Saves that queue for one company's number series must not take every connection from those who are typing. */
const writers = new Turns<number>(6);

/** Runs `work` in the context's transaction, or in a new one if it has none. Only a new one has a `meanwhile`. */
export function inTransaction<T>(
  context: Context,
  work: (context: Context) => Promise<T>,
  meanwhile?: (result: T) => void,
): Promise<T> {
  if (context.db.isTransaction) return work(context);
  return writers.take(context.company.id, () =>
    transact(context.db, (db) => work({ ...context, db }), meanwhile),
  );
}

/** Waits until no other transaction holds the lock of this name, and holds it until this one ends. */
export async function lockUntilCommit(db: Database, name: string): Promise<void> {
  await run(db, "select pg_advisory_xact_lock(hashtextextended($1, 0))", name);
}

/** For work that nobody will ask for again, such as an import or a start: it waits for locks as long as it takes. */
export async function bePatient(db: Database): Promise<void> {
  await run(db, "set local lock_timeout = 0");
}

/** For a lock that others queue behind while it is waited for. Giving up undoes the transaction. */
export async function waitBriefly<T>(db: Database, work: () => Promise<T>): Promise<T> {
  const [usual] = await run<{ setting: string }>(db, "select current_setting('lock_timeout') as setting");
  await run(db, "set local lock_timeout = '2s'");
  const result = await work();
  await run(db, "select set_config('lock_timeout', $1, true)", usual?.setting);
  return result;
}
