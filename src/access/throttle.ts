import { sql } from "kysely";
import type { Database } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

const WINDOW_MINUTES = 5;

/** What is counted, and its limit. The narrowest is lowest, so that a stranger cannot easily lock a user out. */
function limitsOf(user: string, address: string): [string, number][] {
  const name = Bun.SHA256.hash(user, "base64url");
  return [
    [`user ${name} at ${address}`, 10],
    [`address ${address}`, 200],
    [`user ${name}`, 100],
  ];
}

/** Counts an attempt before the password is checked, so that parallel guesses are counted too. */
export async function countAttempt(db: Database, user: string, address: string): Promise<void> {
  const windowEnd = sql`now() + make_interval(mins => ${sql.lit(WINDOW_MINUTES)})`;
  for (const [subject, limit] of limitsOf(user, address)) {
    const { rows } = await sql<{ count: number }>`
      insert into daybook_attempt as a values (${subject}, 1, ${windowEnd})
      on conflict (subject) do update set
        count = case when a.resets_at < now() then 1 else a.count + 1 end,
        resets_at = case when a.resets_at < now() then excluded.resets_at else a.resets_at end
      returning count`.execute(db);
    if ((rows[0]?.count ?? 0) > limit) throw refusal(429, "signIn.throttled", { minutes: WINDOW_MINUTES });
  }
}

/** A right password clears that user's failures at that address, and is itself not held against anyone. */
export async function forgiveAttempt(db: Database, user: string, address: string): Promise<void> {
  for (const [index, [subject]] of limitsOf(user, address).entries()) {
    await db
      .updateTable("daybook_attempt")
      .set({ count: index === 0 ? 0 : sql`greatest(count - 1, 0)` })
      .where("subject", "=", subject)
      .execute();
  }
}
