import { sql } from "kysely";
import { violation } from "../db/errors.ts";
import { lockUntilCommit, waitBriefly } from "../db/transaction.ts";
import type { CompanyConfig, Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";

/** Rebuilds one part of the company's config. It waits for dated writes that are under way, and they for it. */
export async function updateConfig<Part extends keyof CompanyConfig>(
  { db, company }: Context,
  part: Part,
  gather: () => Promise<CompanyConfig[Part]>,
): Promise<void> {
  // Dated saves queue behind this, so it must not wait for a long import.
  await waitBriefly(db, () => lockUntilCommit(db, `daybook config ${company.id}`)).catch((error) => {
    throw violation(error, "lockTimeout") ? refusal(409, "request.busy") : error;
  });
  const changed = JSON.stringify({ [part]: await gather() });
  await db
    .updateTable("daybook_company")
    .set({ config: sql`config || ${changed}::jsonb` })
    .where("id", "=", company.id)
    .execute();
}
