import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

export interface OneTimeKey {
  readonly key: string;
  /** What was asked for. The same key with another request is a client's mistake, and is refused. */
  readonly request: string;
}

/**
 * Runs `work` once per key and remembers the JSON that it returns. A repeat that arrives meanwhile waits on the
 * key's row; if the first is rolled back, its key goes with it and the repeat does the work.
 */
export async function once<T>(
  { db, company, user }: Context,
  oneTime: OneTimeKey | undefined,
  work: () => Promise<T>,
): Promise<{ outcome: T; isRepeat: boolean }> {
  if (!oneTime) return { outcome: await work(), isRepeat: false };
  if (!/^[ -~]{1,255}$/.test(oneTime.key)) throw refusal(422, "request.key");
  const row = { company_id: company.id, user_id: user.id, key: oneTime.key };
  const fingerprint = Bun.SHA256.hash(oneTime.request, "base64");

  const claim = await db
    .insertInto("daybook_one_time_key")
    .values({ ...row, fingerprint })
    .onConflict((conflict) => conflict.columns(Object.keys(row)).doUpdateSet({ key: oneTime.key }))
    .returning(["fingerprint", "outcome"])
    .executeTakeFirstOrThrow();
  if (claim.fingerprint !== fingerprint) throw refusal(422, "request.keyReused");
  if (claim.outcome !== null) return { outcome: claim.outcome, isRepeat: true };

  const outcome = await work();
  await db
    .updateTable("daybook_one_time_key")
    .set({ outcome: JSON.stringify(outcome) })
    .where((where) => where.and(row))
    .execute();
  return { outcome, isRepeat: false };
}
