import { randomBytes } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import type { Runtime } from "../app/runtime.ts";
import { run } from "../db/statements.ts";
import type { Context, Database } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";
import type { Columns } from "../records/select.ts";
import { contextFrom, selectMembers } from "./members.ts";

/** A cookie's token is no bearer token, nor the other way round. */
type SessionKind = "browser" | "api";

/** How long a session lasts after it was last used. */
const IDLE_HOURS: Readonly<Record<SessionKind, number>> = { browser: 12, api: 30 * 24 };

// Only the hash is stored, so a copy of the database signs nobody in.
const hashOf = (token: string): string => Bun.SHA256.hash(token, "base64url");
const expiryOf = (kind: SessionKind): RawBuilder<unknown> =>
  sql`(now() + make_interval(hours => ${sql.lit(IDLE_HOURS[kind])}))`;

export async function startSession({ db, company, user }: Context, kind: SessionKind): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  await db
    .insertInto("daybook_session")
    .values({
      token_hash: hashOf(token),
      kind,
      company_id: company.id,
      user_id: user.id,
      expires_at: expiryOf(kind),
    })
    .execute();
  return token;
}

const sessionQueries = new Map<string, string>();

/** Every request begins with this query, so it is built only once. It takes the token's hash and, maybe, a company's code. */
function sessionQuery(db: Database, kind: SessionKind, hasCompany: boolean): string {
  const query =
    sessionQueries.get(`${kind} ${hasCompany}`) ??
    selectMembers(db)
      .innerJoin("daybook_session as x", "x.user_id", "m.user_id")
      .select(["x.token_hash", "x.working_date", "x.working_time"])
      // Renewing only now and then keeps a write off the path of every keystroke.
      .select(sql`x.expires_at < ${expiryOf(kind)} - interval '10 minutes'`.as("is_due"))
      .where(sql<boolean>`x.token_hash = $1 and x.kind = ${sql.lit(kind)} and x.expires_at > now()`)
      .where(hasCompany ? sql<boolean>`c.code = $2` : sql<boolean>`m.company_id = x.company_id`)
      .compile().sql;
  sessionQueries.set(`${kind} ${hasCompany}`, query);
  return query;
}

/** In the session's current company or, for a page that was opened in another of the user's, in that one. */
export async function resumeSession(
  runtime: Runtime,
  kind: SessionKind,
  token: string,
  company?: string,
  isActivity = true,
): Promise<Context | undefined> {
  const parameters = company === undefined ? [hashOf(token)] : [hashOf(token), company];
  const [member] = await run<Columns>(
    runtime.db,
    sessionQuery(runtime.db, kind, company !== undefined),
    ...parameters,
  );
  if (member?.is_due && isActivity) {
    await runtime.db
      .updateTable("daybook_session")
      .set({ expires_at: expiryOf(kind) })
      .where("token_hash", "=", hashOf(token))
      .execute();
  }
  return member && contextFrom(runtime, member);
}

export async function endSession(db: Database, token: string): Promise<void> {
  await db.deleteFrom("daybook_session").where("token_hash", "=", hashOf(token)).execute();
}

/** Signs a user out of every browser. API tokens go on working. */
export async function endBrowserSessions({ db, user }: Context): Promise<void> {
  await db
    .deleteFrom("daybook_session")
    .where("user_id", "=", user.id)
    .where("kind", "=", "browser")
    .execute();
}

/** Pages that are open stay in the company that they were opened in. */
export async function switchCompany({ db, user, session = "" }: Context, code: string): Promise<void> {
  const member = await selectMembers(db)
    .where("m.user_id", "=", user.id)
    .where("c.code", "=", code)
    .executeTakeFirst();
  if (!member) throw refusal(403, "access.denied");
  await db
    .updateTable("daybook_session")
    .set({ company_id: member.company_id })
    .where("token_hash", "=", session)
    .execute();
}
