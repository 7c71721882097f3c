import { randomBytes } from "node:crypto";
import type { Runtime } from "../app/runtime.ts";
import { lockUntilCommit } from "../db/connection.ts";
import type { Context } from "../forms/context.ts";
import { SetupError } from "../forms/definition.ts";
import { save } from "../records/typed.ts";
import { actAs, normalCompany } from "./members.ts";
import { settings } from "./settings.ts";
import { hashPassword } from "./sign-in.ts";

export const ADMIN = "admin";
export const DEMO = "DEMO";

/** Adds a company with default settings and whatever the modules set up. `admin` administers it. */
export async function addCompany(runtime: Runtime, typedCode: string, name?: string): Promise<Context> {
  const { db, application } = runtime;
  if (!db.isTransaction) {
    const context = await db.transaction().execute((db) => addCompany({ ...runtime, db }, typedCode, name));
    return { ...context, db };
  }
  const code = normalCompany(typedCode);
  if (!/^[A-Z0-9][A-Z0-9_-]{0,31}$/.test(code)) {
    throw new SetupError(`"${typedCode}" is no company code. Use up to 32 letters, digits, "-" and "_".`);
  }
  const company = await db
    .insertInto("daybook_company")
    .values({ code })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .executeTakeFirst();
  if (!company) throw new SetupError(`There is a company ${code} already. Choose another code.`);
  const admin = db.selectFrom("daybook_user").select("id").where("name", "=", ADMIN);
  await db
    .insertInto("daybook_member")
    .values({ company_id: company.id, user_id: admin, is_admin: true })
    .execute();

  await save(await actAs(runtime, code, ADMIN), settings, { name: name ?? code });
  const context = await actAs(runtime, code, ADMIN);
  for (const module of application.setUpOrder) await module.setUp?.(context);
  return context;
}

/** On the first start, makes `admin` and the sample company and returns the password. All of it or none. */
export function bootstrap(runtime: Runtime, chosenPassword?: string): Promise<string | undefined> {
  return runtime.db.transaction().execute(async (db) => {
    await lockUntilCommit(db, "daybook first start");
    if (await db.selectFrom("daybook_user").select("id").limit(1).executeTakeFirst()) return undefined;
    const password = chosenPassword || randomBytes(10).toString("hex");
    await db
      .insertInto("daybook_user")
      .values({ name: ADMIN, password_hash: await hashPassword(password) })
      .execute();
    const context = await addCompany({ ...runtime, db }, DEMO, "Demo Trading Co.");
    for (const module of runtime.application.setUpOrder) await module.addSamples?.(context);
    return password;
  });
}
