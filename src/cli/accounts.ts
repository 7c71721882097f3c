import { addCompany } from "../access/companies.ts";
import { normalUser } from "../access/members.ts";
import { generatePassword, setPassword } from "../access/passwords.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { withRuntime } from "./with-runtime.ts";

export function addCompanyCommand([code = ""]: string[]): Promise<void> {
  return withRuntime(console.error, async (runtime) => {
    console.log(`Added company ${(await addCompany(runtime, code)).company.code}.`);
  });
}

export function resetUserCommand([name = ""]: string[]): Promise<void> {
  return withRuntime(console.error, async ({ db }) => {
    const user = await db
      .selectFrom("daybook_user")
      .select("id")
      .where("name", "=", normalUser(name))
      .executeTakeFirst();
    if (!user) throw new SetupError(`There is no user "${name}".`);
    const chosen = process.env.DAYBOOK_PASSWORD;
    const password = chosen || generatePassword();
    await setPassword(db, user.id, password);
    console.log(`The password of ${name} is now ${chosen ? "as in DAYBOOK_PASSWORD" : password}`);
  });
}
