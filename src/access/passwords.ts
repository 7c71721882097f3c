import { randomBytes } from "node:crypto";
import type { Database } from "../forms/context.ts";
import { form } from "../forms/definition/declare.ts";
import { password } from "../forms/definition/fields.ts";

export const passwordRules = { minLength: 8, maxLength: 200 };

export function hashPassword(password: string): Promise<string> {
  return Bun.password.hash(password, "argon2id");
}

export function generatePassword(): string {
  return randomBytes(10).toString("hex");
}

/** Whoever knew the old password is signed out, API tokens included, except in the session that is spared. */
export async function setPassword(
  db: Database,
  userId: number,
  password: string,
  spared = "",
): Promise<void> {
  await db
    .updateTable("daybook_user")
    .set({ password_hash: await hashPassword(password) })
    .where("id", "=", userId)
    .execute();
  await db
    .deleteFrom("daybook_session")
    .where("user_id", "=", userId)
    .where("token_hash", "<>", spared)
    .execute();
}

export const passwordChange = form("passwordChange", {
  access: "everyone",
  fields: {
    current: password({ required: true, label: "Current password" }),
    chosen: password({ ...passwordRules, required: true, label: "New password" }),
    again: password({ required: true, label: "New password again" }),
  },
  layout: { columns: 1 },
}).on("submit", async ({ context: { db, user, session }, values, reject }) => {
  const stored = await db
    .selectFrom("daybook_user")
    .select("password_hash")
    .where("id", "=", user.id)
    .executeTakeFirstOrThrow();
  if (!(await Bun.password.verify(values.current, stored.password_hash))) reject("password.wrong", "current");
  else if (values.chosen !== values.again) reject("password.differs", "again");
  else await setPassword(db, user.id, values.chosen, session);
});
