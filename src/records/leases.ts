import { sql } from "kysely";
import { notifying } from "../db/notifications.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";

// A lease is a user's, however many of their pages have the record open.

/** A page renews every 25 seconds, or once a minute when its browser has put it in the background. */
const EXPIRY = sql`now() + interval '90 seconds'`;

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

/** Takes or renews a lease for a page. If another user has it and keeps it, this returns their name. */
export async function takeLease(
  context: Context,
  definition: Definition,
  id: number,
  page: string,
  byForce = false,
): Promise<string | undefined> {
  const { db, user } = context;
  const key = keyOf(context, definition, id);
  const isOwn = sql<boolean>`(daybook_lease.user_id = ${user.id} and daybook_lease.expires_at > now())`;
  const holder = { user_id: user.id, user_name: user.name, expires_at: EXPIRY };
  const pages = page ? [page] : [];
  const taken = await db
    .insertInto("daybook_lease")
    .values({ ...key, ...holder, pages })
    .onConflict((conflict) =>
      conflict
        .columns(Object.keys(key))
        .doUpdateSet({
          ...holder,
          pages: sql`case when ${isOwn} then array_remove(daybook_lease.pages, ${page}) end || excluded.pages`,
        })
        .where(sql<boolean>`${byForce} or ${isOwn} or daybook_lease.expires_at <= now()`),
    )
    .returning(byForce ? signalOf(context, definition, id).as("told") : "user_id")
    .executeTakeFirst();
  return taken ? undefined : holderOf(context, definition, id);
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
