import { run } from "../db/statements.ts";
import { type Context, shared } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { monthType } from "../values/month.ts";

/** The closed months, for a definition that has dates. It keeps the others from closing until the transaction ends. */
export async function closedMonthsFor(
  context: Context,
  { date, fields }: Definition,
): Promise<readonly string[]> {
  if (!date && !Object.values(fields).some(({ numbering }) => numbering?.mayWait)) return [];
  return shared(context, closedMonthsFor, async () => {
    const [row] = await run<{ closed: string[] | null }>(
      context.db,
      "select daybook_closed_months($1) as closed",
      context.company.id,
    );
    return row?.closed ?? [];
  });
}

export function refuseIfClosed(
  context: Context,
  definition: Definition,
  dates: readonly unknown[],
  closed: readonly string[],
): void {
  const months = dates.flatMap((date) => (typeof date === "string" ? date.slice(0, 7) : []));
  const month = months.find((month) => closed.includes(month));
  if (month)
    throw refusal(
      422,
      "period.closed",
      { month: monthType.format(month, context.formats) },
      `${definition.name}.${definition.date}`,
    );
}
