import { sql } from "kysely";
import { lockUntilCommit } from "../db/connection.ts";
import type { CompanyConfig, Context } from "../forms/context.ts";

/** Rebuilds one part of the company's config. It waits for dated writes that are under way, and they for it. */
export async function updateConfig<Part extends keyof CompanyConfig>(
  { db, company }: Context,
  part: Part,
  gather: () => Promise<CompanyConfig[Part]>,
): Promise<void> {
  await lockUntilCommit(db, `daybook config ${company.id}`);
  const changed = JSON.stringify({ [part]: await gather() });
  await db
    .updateTable("daybook_company")
    .set({ config: sql`config || ${changed}::jsonb` })
    .where("id", "=", company.id)
    .execute();
}
