import type { Database } from "../forms/context.ts";

const MAX_ENTRIES = 500;

/**
 * Keeps what is too large for the company's row. That row has only a stamp, which every request reads and
 * every change replaces, so no process can be out of date and none needs telling.
 */
export function companyCache<T>(
  load: (db: Database, company: number) => Promise<T>,
): (db: Database, company: number, stamp: string) => Promise<T> {
  const loaded = new Map<string, T>();
  return async (db, company, stamp) => {
    const value = loaded.get(stamp) ?? (await load(db, company));
    if (loaded.size >= MAX_ENTRIES) loaded.clear();
    loaded.set(stamp, value);
    return value;
  };
}
