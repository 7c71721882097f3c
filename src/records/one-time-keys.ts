import { run } from "../db/statements.ts";
import { sendAhead } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

const CLAIM = `insert into daybook_one_time_key (company_id, user_id, key, fingerprint) values ($1, $2, $3, $4)
  on conflict (company_id, user_id, key) do update set key = excluded.key returning fingerprint, outcome`;
const SETTLE =
  "update daybook_one_time_key set outcome = $4 where company_id = $1 and user_id = $2 and key = $3";

export interface OneTimeKey {
  readonly key: string;
  /** What was asked for. The same key with another request is a client's mistake, and is refused. */
  readonly request: string;
}

/**
 * Takes a key until the transaction ends, and gives what its first use was settled with, if this is a repeat. A repeat
 * that arrives meanwhile waits on the key's row; if the first is rolled back, its key goes with it.
 */
export async function claim<T>(
  { db, company, user }: Context,
  oneTime: OneTimeKey | undefined,
): Promise<T | undefined> {
  if (!oneTime) return undefined;
  if (!/^[ -~]{1,255}$/.test(oneTime.key)) throw refusal(422, "request.key");
  const fingerprint = Bun.SHA256.hash(oneTime.request, "base64");
  const [row] = await run<{ fingerprint: string; outcome: T | null }>(
    db,
    CLAIM,
    company.id,
    user.id,
    oneTime.key,
    fingerprint,
  );
  if (row?.fingerprint !== fingerprint) throw refusal(422, "request.keyReused");
  return row.outcome ?? undefined;
}

/** Remembers the JSON that the repeats of a claimed key are to get. */
export async function settle(
  { db, company, user }: Context,
  oneTime: OneTimeKey | undefined,
  outcome: unknown,
): Promise<void> {
  if (oneTime)
    await sendAhead(db, run(db, SETTLE, company.id, user.id, oneTime.key, JSON.stringify(outcome)));
}
