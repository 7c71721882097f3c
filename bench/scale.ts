import { sql } from "kysely";
import { Clerk } from "./clerk.ts";
import {
  cookieFor,
  daybook,
  install,
  productCode,
  serverOf,
  settled,
  stockedCompany,
} from "./installation.ts";
import { millisecondsOf, percentile, rounded } from "./timing.ts";

const numberOf = (index: number): string => `N${String(index).padStart(7, "0")}`;

/** In a database of its own, with as many invoices as products. Those that are opened have ten lines, and the rest one. */
async function operationsAt(
  size: number,
  held: AsyncDisposableStack,
): Promise<Record<string, (run: number) => Promise<unknown>>> {
  const installation = held.use(await install());
  const context = await stockedCompany(installation, "SCALE", size);
  const [{ db }, company] = [context, sql.lit(context.company.id)];
  await sql`
    insert into invoice (company_id, id, number, date, customer_id, section_id, net, vat, total, payable)
    select ${company}, 1000 + n, 'N' || lpad(n::text, 7, '0'), current_date - n % 1000, c.id, s.id, 599.70, 41.98, 641.68, 641.68
    from generate_series(1, ${sql.lit(size)}) n, customer c, section s where c.company_id = ${company} and s.company_id = ${company};
    analyze invoice;
    insert into invoice_line (company_id, parent_id, key, position, product_id, qty, price, vat_rate, amount)
    select ${company}, 1000 + n, line, line, (select min(id) from product where company_id = ${company}) + (n + line) % ${sql.lit(size)}, 3, 19.99, 7, 59.97
    from generate_series(1, ${sql.lit(size)}) n, generate_series(1, case when n % ${sql.lit(size / 100)} = 0 then 10 else 1 end) line`.execute(
    db,
  );

  const server = held.use(await serverOf(daybook(installation, "serve")));
  const clerk = await new Clerk(server.url, await cookieFor(installation, context)).start();
  await settled(installation);
  const spread = (run: number): number => ((run + 1) * size) / 100;
  const cursor = (run: number): string =>
    Buffer.from(JSON.stringify(["code", productCode(spread(run)).toLowerCase(), 0, false])).toString(
      "base64url",
    );
  return {
    lookup: (run) => clerk.lookup(spread(run)),
    list: () => clerk.get("/m/invoice/rows", "641.68"),
    latePage: (run) => clerk.get(`/m/product/rows?after=${cursor(run)}`, productCode(spread(run) + 20)),
    next: (run) =>
      clerk.get(`/m/invoice/go?step=next&from=${1000 + spread(run)}`, `/m/invoice/${1001 + spread(run)}`),
    spotlight: (run) =>
      clerk.get(`/spotlight/results?q=${numberOf(spread(run) + 37)}`, numberOf(spread(run) + 37)),
    open: (run) => clerk.open(1000 + spread(run)),
  };
}

/** The two sizes take turns, so that whatever else slows the machine slows both. */
export async function scale(): Promise<object> {
  await using held = new AsyncDisposableStack();
  const sizes = [await operationsAt(10_000, held), await operationsAt(1_000_000, held)];
  const figures: Record<string, object> = {};
  for (const name of Object.keys(sizes[0] ?? {})) {
    const times: number[][] = [[], []];
    for (let run = 0; run < 90; run++)
      for (const [index, operations] of sizes.entries())
        times[index]?.push(await millisecondsOf(async () => operations[name]?.(run)));
    const [small = 0, large = 0] = times.map((all) => percentile(all.slice(10), 0.5));
    figures[name] = { small, large, ratio: rounded(large / small) };
  }
  return figures;
}
