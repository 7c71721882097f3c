import type { Context } from "../forms/context.ts";
import { record } from "../forms/definition/declare.ts";
import { lookup, password, text, toggle } from "../forms/definition/fields.ts";
import { hashPassword, passwordRules, setPassword } from "./passwords.ts";
import { refreshGrants, role } from "./roles.ts";

// An account is one name and password for the whole installation. This record makes it a member of one company.

async function accountId({ db }: Context, name: string): Promise<number | undefined> {
  return (await db.selectFrom("daybook_user").select("id").where("name", "=", name).executeTakeFirst())?.id;
}

/** Otherwise one company's admin could set a password, and walk into another company with it. */
async function administersAllOf({ db, user }: Context, id: number): Promise<boolean> {
  const administered = db
    .selectFrom("daybook_member")
    .select("company_id")
    .where("user_id", "=", user.id)
    .where("is_admin", "=", true);
  const other = db
    .selectFrom("user as m")
    .innerJoin("daybook_user as u", "u.name", "m.code")
    .select("m.id")
    .where("u.id", "=", id);
  return !(await other.where("m.company_id", "not in", administered).executeTakeFirst());
}

async function leave(context: Context, id: number): Promise<void> {
  await context.db
    .deleteFrom("daybook_member")
    .where((where) => where.and({ company_id: context.company.id, user_id: id }))
    .execute();
}

export const user = record("user", {
  icon: "user-round",
  access: "admin",
  fields: {
    code: text({
      label: "User name",
      newOnly: true,
      validate: (name) => !/^[a-z0-9][a-z0-9._@-]*$/.test(name) && "user.name",
    }),
    name: text({ label: "Full name", span: 2 }),
    password: password({ ...passwordRules, help: "user.passwordHelp" }),
    isActive: toggle({ label: "May sign in", default: true }),
    isAdmin: toggle({ label: "Admin" }),
  },
  lines: { role: lookup(role, { required: true }), name: text({ computed: true, stored: false }) },
  list: { columns: ["code", "name", "isActive", "isAdmin"] },
})
  .lineCalc(["role"], ["name"], ({ role }) => ({ name: role?.name ?? "" }))
  .before(["save", "copy"], async ({ context, values, stored, reject }) => {
    const id = await accountId(context, values.code);
    if (id === context.user.id && !(values.isActive && values.isAdmin)) reject("user.self", "isAdmin");
    if (id === undefined && !values.password) reject("user.needsPassword", "password");
    if (id === undefined || !values.password) return;
    if (!(await administersAllOf(context, id))) reject(stored ? "user.shared" : "user.exists", "password");
  })
  .after(["save", "copy"], async ({ context, values: { code, password, isActive, isAdmin } }) => {
    const { db, company, session } = context;
    let id = await accountId(context, code);
    if (id !== undefined && password) await setPassword(db, id, password, session);
    id ??= (
      await db
        .insertInto("daybook_user")
        .values({ name: code, password_hash: await hashPassword(password) })
        .returning("id")
        .executeTakeFirstOrThrow()
    ).id as number;
    if (!isActive) return leave(context, id);
    await db
      .insertInto("daybook_member")
      .values({ company_id: company.id, user_id: id, is_admin: isAdmin })
      .onConflict((conflict) =>
        conflict.columns(["company_id", "user_id"]).doUpdateSet({ is_admin: isAdmin }),
      )
      .execute();
    await refreshGrants(context);
  })
  .before("delete", ({ context, values, reject }) => values.code === context.user.name && reject("user.self"))
  .after("delete", async ({ context, values }) =>
    leave(context, (await accountId(context, values.code)) ?? 0),
  );
