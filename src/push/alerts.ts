import { sql } from "kysely";
import type { Context } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import type { Awaitable } from "../forms/definition/field.ts";
import { refusal } from "../forms/refusal.ts";
import type { Step } from "../forms/steps.ts";
import { alertChannel, publish } from "./channels.ts";

/** A kind of alert, and how it is shown. It is worded when it is read, in the reader's language. */
export interface AlertType<Data = never> {
  readonly name: string;
  title(context: Context, data: Data): string;
  /** TSX for its detail view. */
  detail?(context: Context, data: Data): Awaitable<object>;
  actions?(
    context: Context,
    data: Data,
  ): readonly { readonly label: string; readonly steps: readonly Step[] }[];
}

export interface Alert {
  readonly id: number;
  readonly at: Date;
  readonly isRead: boolean;
  readonly type: AlertType;
  readonly data: never;
}

/** Stores an alert for each user, and pops it up on their open pages once the transaction has committed. */
export async function alert<Data>(
  context: Context,
  type: AlertType<Data>,
  data: Data,
  users: readonly string[] = [context.user.name],
): Promise<void> {
  if (!context.application.parts.alerts.has(type.name))
    throw new SetupError(`Add the alert type "${type.name}" to a module's "alerts".`);
  for (const name of users) {
    const row = {
      company_id: context.company.id,
      user_name: name,
      type: type.name,
      data: JSON.stringify(data),
    };
    const { id } = await context.db
      .insertInto("daybook_alert")
      .values(row)
      .returning("id")
      .executeTakeFirstOrThrow();
    await publish(context, alertChannel, { id }, [name]);
  }
}

const ownerOf = ({ company, user }: Context) => ({ company_id: company.id, user_name: user.name });

/** The user's latest, or the one with that id. */
export async function alertsOf(context: Context, id?: number): Promise<Alert[]> {
  const rows = await context.db
    .selectFrom("daybook_alert")
    .select(["id", "at", "is_read as isRead", "type", "data"])
    .where((where) => where.and({ ...ownerOf(context), ...(id !== undefined && { id }) }))
    .orderBy("id", "desc")
    .limit(50)
    .execute();
  const alerts = rows.flatMap((row) => {
    const type = context.application.parts.alerts.get(row.type);
    return type ? ({ ...row, type } as Alert) : [];
  });
  if (id !== undefined && alerts.length === 0) throw refusal(404, "request.notFound");
  return alerts;
}

export async function unreadCount(context: Context): Promise<number> {
  const { count } = await context.db
    .selectFrom("daybook_alert")
    .select(sql<number>`count(*)`.as("count"))
    .where((where) => where.and({ ...ownerOf(context), is_read: false }))
    .executeTakeFirstOrThrow();
  return count;
}

/** Without an id, all of them. */
export async function markRead(context: Context, id?: number): Promise<void> {
  await context.db
    .updateTable("daybook_alert")
    .set({ is_read: true })
    .where((where) => where.and({ ...ownerOf(context), ...(id !== undefined && { id }) }))
    .execute();
}
