import { sql } from "kysely";
import { notifying } from "../db/notifications.ts";
import type { Context } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";

/** A named way from the server to the open pages of one company. */
export interface Channel<Data = never> {
  readonly name: string;
  /** Whether this signed-in user gets this message. Without it, a message reaches only the users that it names. */
  filter?(context: Context, data: Data): boolean | Promise<boolean>;
}

export const alertChannel: Channel<{ id: number }> = { name: "alert" };

/** Sends to open pages as the browser event `daybook:push`, once the context's transaction has committed. */
export async function publish<Data>(
  context: Context,
  channel: Channel<Data>,
  data: Data,
  users?: readonly string[],
): Promise<void> {
  const { db, company, application } = context;
  if (!application.parts.channels.has(channel.name))
    throw new SetupError(`Add the channel "${channel.name}" to a module's "channels".`);
  // It is stored, and only its id is sent, so that it can be of any size and be caught up on.
  const { id } = await db
    .insertInto("daybook_event")
    .values({ company_id: company.id, channel: channel.name, users, data: JSON.stringify(data) })
    .returning("id")
    .executeTakeFirstOrThrow();
  await sql`select ${notifying({ event: id, company: company.id })}`.execute(db);
}
