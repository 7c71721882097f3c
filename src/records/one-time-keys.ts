import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

export interface OneTimeKey {
  readonly key: string;
  /** What was asked for. The same key with another request is a client's mistake, and is refused. */
  readonly request: string;
}

/**
 * Runs `work` once per key and remembers the id that it returns. A repeat that arrives meanwhile waits on the
 * key's row; if the first is rolled back, its key goes with it and the repeat does the work.
 */
export async function once(
  { db, company, user }: Context,
  oneTime: OneTimeKey | undefined,
  work: () => Promise<number>,
): Promise<{ id: number; isRepeat: boolean }> {
  if (!oneTime) return { id: await work(), isRepeat: false };
  if (!/^[ -~]{1,255}$/.test(oneTime.key)) throw refusal(422, "request.key");
  const row = { company_id: company.id, user_id: user.id, key: oneTime.key };
  const fingerprint = Bun.SHA256.hash(oneTime.request, "base64");

  const claim = await db
    .insertInto("daybook_one_time_key")
    .values({ ...row, fingerprint })
    .onConflict((conflict) => conflict.columns(Object.keys(row)).doUpdateSet({ key: oneTime.key }))
    .returning(["fingerprint", "record_id"])
    .executeTakeFirstOrThrow();
  if (claim.fingerprint !== fingerprint) throw refusal(422, "request.keyReused");
  if (claim.record_id !== null) return { id: claim.record_id, isRepeat: true };

  const id = await work();
  await db
    .updateTable("daybook_one_time_key")
    .set({ record_id: id })
    .where((where) => where.and(row))
    .execute();
  return { id, isRepeat: false };
}
