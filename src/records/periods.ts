import { sql } from "kysely";
import { type Context, shared } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { monthType } from "../values/month.ts";

/** Refuses a write that is dated in a closed month, and keeps the others from closing until it commits. */
export async function refuseIfClosed(
  context: Context,
  definition: Definition,
  dates: readonly unknown[],
): Promise<void> {
  const months = dates.flatMap((date) => (typeof date === "string" ? date.slice(0, 7) : []));
  if (months.length === 0) return;
  const { rows } = await shared(context, refuseIfClosed, () =>
    sql<{
      closed: string[] | null;
    }>`select daybook_closed_months(${context.company.id}) as closed`.execute(context.db),
  );
  const month = months.find((month) => rows[0]?.closed?.includes(month));
  if (month)
    throw refusal(
      422,
      "period.closed",
      { month: monthType.format(month, context.formats) },
      `${definition.name}.${definition.date}`,
    );
}
