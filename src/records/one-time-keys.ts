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
  const owner = [company.id, user.id, oneTime.key];
  const fingerprint = Bun.SHA256.hash(oneTime.request, "base64");
  const [claim] = await run<{ fingerprint: string; outcome: T | null }>(db, CLAIM, ...owner, fingerprint);
  if (claim?.fingerprint !== fingerprint) throw refusal(422, "request.keyReused");
  if (claim.outcome !== null) return { outcome: claim.outcome, isRepeat: true };

  const outcome = await work();
  await sendAhead(db, run(db, SETTLE, ...owner, JSON.stringify(outcome)));
  return { outcome, isRepeat: false };
}
