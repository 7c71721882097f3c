import { sql } from "kysely";
import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

// They are read with every request, so they must stay small.
const MAX_BYTES = 64 * 1024;

/** Remembers something for this user in this company or, given null, forgets it. */
export async function setPreference(
  { db, company, user }: Context,
  name: string,
  value: unknown,
): Promise<void> {
  const changed = sql`jsonb_strip_nulls(preferences || ${JSON.stringify({ [name]: value })}::jsonb)`;
  const { numUpdatedRows } = await db
    .updateTable("daybook_member")
    .set({ preferences: changed })
    .where((where) => where.and({ company_id: company.id, user_id: user.id }))
    .where(sql`octet_length((${changed})::text)`, "<=", MAX_BYTES)
    .executeTakeFirst();
  if (numUpdatedRows === 0n) throw refusal(413, "preferences.full");
}
