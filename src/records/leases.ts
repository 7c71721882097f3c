import { sql } from "kysely";
import { notifying } from "../db/notifications.ts";
import { run } from "../db/statements.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";

// A lease is a user's, however many of their pages have the record open.

const IS_OWN = "(l.user_id = $4 and l.expires_at > now())";

// A page renews every 25 seconds, or once a minute when its browser has put it in the background.
const TAKE = `insert into daybook_lease as l (company_id, definition, record_id, user_id, user_name, pages, expires_at)
  values ($1, $2, $3, $4, $5, array_remove(array[$6], ''), now() + interval '90 seconds')
  on conflict (company_id, definition, record_id) do update
  set user_id = excluded.user_id, user_name = excluded.user_name, expires_at = excluded.expires_at,
    pages = case when ${IS_OWN} then array_remove(l.pages, $6) end || excluded.pages
  where $7 or ${IS_OWN} or l.expires_at <= now() returning user_id`;

function keyOf({ company }: Context, definition: Definition, id: number): Record<string, string | number> {
  return { company_id: company.id, definition: definition.storedAs, record_id: id };
}

function signalOf({ company }: Context, { storedAs }: Definition, id: number): ReturnType<typeof notifying> {
  return notifying({ signal: "lease", company: company.id, definition: storedAs, id });
}

/** The other user who is editing a record, if there is one. */
export async function holderOf(
  context: Context,
  definition: Definition,
  id: number,
): Promise<string | undefined> {
  const lease = await context.db
    .selectFrom("daybook_lease")
    .select("user_name")
    .where((where) => where.and(keyOf(context, definition, id)))
    .where("user_id", "<>", context.user.id)
    .where("expires_at", ">", sql`now()`)
    .executeTakeFirst();
  return lease?.user_name;
}

/** Takes or renews a lease for a page, unless another user has it. Says whether it did. */
export async function tryLease(
  context: Context,
  definition: Definition,
  id: number,
  page: string,
  byForce = false,
): Promise<boolean> {
  const { db, company, user } = context;
  return (
    (await run(db, TAKE, company.id, definition.storedAs, id, user.id, user.name, page, byForce)).length > 0
  );
}

/** The same, but it returns the name of the other user who has the lease and keeps it. */
export async function takeLease(
  context: Context,
  definition: Definition,
  id: number,
  page: string,
): Promise<string | undefined> {
  return (await tryLease(context, definition, id, page)) ? undefined : holderOf(context, definition, id);
}

export async function takeLeaseOver(context: Context, definition: Definition, id: number): Promise<void> {
  await tryLease(context, definition, id, "", true);
  await sql`select ${signalOf(context, definition, id)}`.execute(context.db);
}

export async function releaseLease(
  context: Context,
  definition: Definition,
  id: number,
  page: string,
): Promise<void> {
  const others = sql`array_remove(pages, ${page})`;
  await context.db
    .updateTable("daybook_lease")
    .set({
      pages: others,
      expires_at: sql`case when cardinality(${others}) = 0 then now() else expires_at end`,
    })
    .where((where) => where.and({ ...keyOf(context, definition, id), user_id: context.user.id }))
    .returning(signalOf(context, definition, id).as("told"))
    .execute();
}

export async function refuseIfLeased(context: Context, definition: Definition, id: number): Promise<void> {
  const user = await holderOf(context, definition, id);
  if (user) throw refusal(423, "lease.held", { user }, definition.name);
}
