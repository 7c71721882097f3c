import { BoundedCache } from "../app/bounded-cache.ts";
import type { Database } from "../forms/context.ts";

const MAX_ENTRIES = 500;

/**
 * Keeps what is too large for the company's row. That row has only a stamp, which every request reads and
 * every change replaces, so no process can be out of date and none needs telling.
 */
export function companyCache<T>(
  load: (db: Database, company: number) => Promise<T>,
): (db: Database, company: number, stamp: string) => Promise<T> {
  const loaded = new BoundedCache<T>(MAX_ENTRIES);
  return async (db, company, stamp) => loaded.get(stamp) ?? loaded.keep(stamp, await load(db, company));
}
