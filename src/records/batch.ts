import { type RawBuilder, sql } from "kysely";
import { violation } from "../db/errors.ts";
import { intercepted } from "../db/transaction.ts";
import type { Batch, Context, Database } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";
import { RecordFinder } from "./finder.ts";

/** Few enough that the database stores one lot while the next is being worked out. */
const ROWS_AT_ONCE = 500;

type Rows = { readonly table: string; readonly columns: readonly string[]; readonly rows: object[] };

/** Gathers inserts, and sends them as one statement. */
class Inserts {
  #waiting = new Map<string, Rows>();
  #count = 0;
  /** Of the statements sent so far. */
  done: Promise<unknown> = Promise.resolve();

  constructor(readonly db: Database) {}

  async add(table: string, rows: readonly object[]): Promise<void> {
    if (!rows[0]) return;
    const columns = Object.keys(rows[0]);
    const key = `${table} ${columns}`;
    const alike = this.#waiting.get(key) ?? { table, columns, rows: [] };
    this.#waiting.set(key, alike);
    alike.rows.push(...rows);
    this.#count += rows.length;
    if (this.#count < ROWS_AT_ONCE) return;
    await this.done;
    this.send();
  }

  send(): void {
    if (this.#count === 0) return;
    const parts = [...this.#waiting.values()].map(({ table, columns, rows }, index): RawBuilder<unknown> => {
      const names = sql.join(columns.map((column) => sql.id(column)));
      return sql`${sql.id(`part${index}`)} as (insert into ${sql.id(table)} (${names})
        select ${names} from json_populate_recordset(null::${sql.id(table)}, ${JSON.stringify(rows)}))`;
    });
    [this.#waiting, this.#count] = [new Map(), 0];
    this.done = Promise.all([
      this.done,
      this.db.executeQuery(sql`with ${sql.join(parts)} select`.compile(this.db)),
    ]);
    // A failure is heard when this is awaited.
    this.done.catch(() => {});
  }
}

/**
 * Lets many saves in one transaction share what they look up, take their numbers in memory, and insert together.
 * Nothing in it may be rolled back by itself: after a refusal, undo all of it.
 */
export async function inBatch<T>(
  context: Context,
  finder: RecordFinder,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  const inserts = new Inserts(context.db);
  const batch: Batch = {
    known: new Map([[RecordFinder, finder]]),
    atEnd: [],
    insert: (table, rows) => inserts.add(table, rows),
  };
  // What is waiting goes ahead of any other query, so a hook sees every save before its own.
  const db = intercepted(context.db, () => inserts.send());
  try {
    const result = await work({ ...context, db, batch });
    for (const finish of batch.atEnd) await finish();
    inserts.send();
    return result;
  } finally {
    // This failure comes first, since it makes all later statements fail too.
    await inserts.done.catch((error) => {
      throw violation(error, "unique") || violation(error, "foreignKey")
        ? refusal(409, "record.stale")
        : error;
    });
  }
}
