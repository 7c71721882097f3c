import { type Context, type Decimal, decimal, sql } from "daybook";
import { refuseIfHidden } from "../ledger/hidden-fields.ts";
import { creditNote } from "./credit-note.ts";
import { invoice } from "./invoice.ts";

interface Period {
  readonly from: string | null;
  readonly to: string | null;
}

export interface Sales {
  readonly code: string;
  readonly name: string;
  readonly count: number;
  readonly net: Decimal;
  readonly vat: Decimal;
  readonly total: Decimal;
}

/** Saved and posted invoices, less credit notes, summed by the database. */
export async function salesBy(
  context: Context,
  group: "customer" | "month",
  { from, to }: Period,
): Promise<Sales[]> {
  for (const kind of [invoice, creditNote])
    refuseIfHidden(context, kind, ["customer", "date", "net", "vat", "total"]);
  const of = (table: string, sign: number) => sql`
    select customer_id, date, ${sql.lit(sign)} as sign, net, vat, total from ${sql.id(table)}
    where company_id = ${context.company.id} and state in ('saved', 'posted') and date between ${from} and ${to}`;
  const [code, name] =
    group === "month" ? [sql`to_char(d.date, 'YYYY-MM')`, sql`''::text`] : [sql`c.code`, sql`c.name`];
  const { rows } = await sql<Record<keyof Sales, string>>`
    select ${code} as code, ${name} as name, count(*) filter (where sign > 0) as count,
           sum(sign * net) as net, sum(sign * vat) as vat, sum(sign * total) as total
    from (${of("invoice", 1)} union all ${of("credit_note", -1)}) as d
    join customer as c on c.company_id = ${context.company.id} and c.id = d.customer_id
    group by 1, 2 order by ${group === "month" ? sql`1` : sql`4 desc, 1`}`.execute(context.db);
  return rows.map((row) => ({
    ...row,
    count: Number(row.count),
    net: decimal(row.net),
    vat: decimal(row.vat),
    total: decimal(row.total),
  }));
}
