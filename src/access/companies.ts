import type { Runtime } from "../app/runtime.ts";
import { bePatient, lockUntilCommit, transact } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import { form } from "../forms/definition/declare.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { text } from "../forms/definition/fields.ts";
import { Refusal, refusal } from "../forms/refusal.ts";
import { withLocators } from "../i18n/translate.ts";
import { save } from "../records/typed.ts";
import { actAs, type Base, normalCompany } from "./members.ts";
import { generatePassword, hashPassword } from "./passwords.ts";
import { switchCompany } from "./sessions.ts";
import { settings } from "./settings.ts";
import { user } from "./users.ts";

export const ADMIN = "admin";
export const DEMO = "DEMO";

/** What a module's own code is refused is the developer's to mend, so it is said where. */
async function prepare(context: Context, step: "setUp" | "addSamples"): Promise<void> {
  for (const module of context.application.setUpOrder) {
    try {
      await module[step]?.(context);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new SetupError(
        `Mend "${step}" of the module "${module.name}", which is refused:\n${withLocators(context.t, error.problems)}`,
      );
    }
  }
}

/** Adds a company with default settings and whatever the modules set up, for a user to administer. */
export async function addCompany(
  base: Base,
  typedCode: string,
  name?: string,
  admin = ADMIN,
): Promise<Context> {
  const { db } = base;
  if (!db.isTransaction) {
    return {
      ...(await transact(db, (db) => addCompany({ ...base, db }, typedCode, name, admin))),
      db,
    };
  }
  const code = normalCompany(typedCode);
  if (!/^[A-Z0-9][A-Z0-9_-]{0,31}$/.test(code)) throw refusal(422, "company.code", { text: typedCode });
  const company = await db
    .insertInto("daybook_company")
    .values({ code })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .executeTakeFirst();
  if (!company) throw refusal(409, "company.taken", { code });
  const account = db.selectFrom("daybook_user").select("id").where("name", "=", admin);
  await db
    .insertInto("daybook_member")
    .values({ company_id: company.id, user_id: account, is_admin: true })
    .execute();

  await save(await actAs(base, code, admin), settings, { name: name || code });
  const context = await actAs(base, code, admin);
  await save(context, user, { code: admin, isAdmin: true });
  await prepare(context, "setUp");
  return context;
}

export const newCompany = form("newCompany", {
  access: "admin",
  fields: { code: text({ required: true, maxLength: 32 }), name: text({ required: true }) },
  layout: { columns: 1 },
}).on("submit", async ({ context, values, params, reply }) => {
  await addCompany({ ...context, now: () => context.now }, values.code, values.name, context.user.name);
  if (!params.next) return reply.run({ visit: "/companies" });
  // A wizard goes on in the new company.
  await switchCompany(context, normalCompany(values.code));
  reply.run({ load: params.next });
});

/** The companies that a user can switch to. */
export function companiesOf({
  db,
  user,
}: Context): Promise<{ code: string; name: string; isAdmin: boolean }[]> {
  return db
    .selectFrom("daybook_member as m")
    .innerJoin("daybook_company as c", "c.id", "m.company_id")
    .innerJoin("settings as s", "s.company_id", "c.id")
    .select(["c.code", "s.name", "m.is_admin as isAdmin"])
    .where("m.user_id", "=", user.id)
    .orderBy("c.code")
    .execute();
}

/** On the first start, makes `admin` and the sample company and returns the password. All of it or none. */
export function bootstrap(runtime: Runtime, chosenPassword?: string): Promise<string | undefined> {
  return transact(runtime.db, async (db) => {
    await bePatient(db);
    await lockUntilCommit(db, "daybook first start");
    if (await db.selectFrom("daybook_user").select("id").limit(1).executeTakeFirst()) return undefined;
    const password = chosenPassword || generatePassword();
    await db
      .insertInto("daybook_user")
      .values({ name: ADMIN, password_hash: await hashPassword(password) })
      .execute();
    const context = await addCompany({ ...runtime, db }, DEMO, "Demo Trading Co.");
    await prepare(context, "addSamples");
    return password;
  });
}
