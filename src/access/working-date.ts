import type { Context } from "../forms/context.ts";
import { form } from "../forms/definition/declare.ts";
import { date, time } from "../forms/definition/fields.ts";

/** A blank follows the clock again. */
export async function setWorkingDate(
  { db, session = "" }: Context,
  date: string | null,
  time?: string | null,
): Promise<void> {
  await db
    .updateTable("daybook_session")
    .set({ working_date: date, working_time: time })
    .where("token_hash", "=", session)
    .execute();
}

export const workingDateChange = form("workingDateChange", {
  access: "everyone",
  fields: { date: date({ help: "workingDate.blankDate" }), time: time({ help: "workingDate.blankTime" }) },
  layout: { columns: 2 },
}).on("submit", ({ context, values }) => setWorkingDate(context, values.date, values.time));
