import type { Runtime } from "../app/runtime.ts";
import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";
import { isStorable } from "../values/text.ts";
import { contextFrom, normalCompany, normalUser, selectMembers } from "./members.ts";
import { hashPassword } from "./passwords.ts";
import { countAttempt, forgiveAttempt } from "./throttle.ts";

export interface Credentials {
  readonly company: string;
  readonly username: string;
  readonly password: string;
}

let decoyHash: Promise<string> | undefined;

/** Checks credentials. Neither the answer nor its timing tells which of the three was wrong. */
export async function authenticate(
  runtime: Runtime,
  credentials: Credentials,
  address: string,
): Promise<Context> {
  const [company, user] = [normalCompany(credentials.company), normalUser(credentials.username)];
  await countAttempt(runtime.db, user, address);
  const member = isStorable(company + user)
    ? await selectMembers(runtime.db)
        .select("u.password_hash")
        .where("c.code", "=", company)
        .where("u.name", "=", user)
        .executeTakeFirst()
    : undefined;
  decoyHash ??= hashPassword(crypto.randomUUID());
  const hash = member ? String(member.password_hash) : await decoyHash;
  if (!(await Bun.password.verify(credentials.password, hash)) || !member) throw refusal(401, "signIn.wrong");
  await forgiveAttempt(runtime.db, user, address);
  return contextFrom(runtime, member);
}
