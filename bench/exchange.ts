import { join } from "node:path";
import { sql } from "kysely";
import { massDeleting } from "../src/exchange/jobs.ts";
import { readWorkbook } from "../src/exchange/reading/workbook.ts";
import { jobOf, startJob } from "../src/jobs/jobs.ts";
import {
  cookieFor,
  daybook,
  type Installation,
  megabytesOf,
  PRODUCTS,
  productCode,
  serverOf,
  settled,
  stockedCompany,
} from "./installation.ts";
import { check, millisecondsOf, timed } from "./timing.ts";

const LINES = 100_000;

/** Writes a file of ten-line invoices, and returns its path. */
export async function invoiceFile({ folder }: Installation, lines: number, prefix = "N"): Promise<string> {
  const rows = Array.from(
    { length: lines },
    (_, index) =>
      `${prefix}${Math.floor(index / 10)},2026-01-15,C1,${productCode((index * 7) % PRODUCTS)},3,19.99`,
  );
  const path = join(folder, `${prefix}.csv`);
  await Bun.write(path, `number,date,customer,product,qty,price\n${rows.join("\n")}`);
  return path;
}

export async function exchange(installation: Installation): Promise<object> {
  const context = await stockedCompany(installation, "EXCHANGE");
  const path = await invoiceFile(installation, LINES);
  const importMs = await millisecondsOf(
    () => daybook(installation, "import", "invoice", path, "--company", "EXCHANGE").exited,
  );
  const {
    rows: [stored],
  } = await sql<{
    net: string;
    id: number;
  }>`select sum(net) as net, min(id) as id from invoice where company_id = ${context.company.id}`.execute(
    context.db,
  );
  check(stored?.net === "5997000.00", `the import nets ${stored?.net}`);

  const headers = { Cookie: await cookieFor(installation, context) };
  const figures: Record<string, object> = { import: { ms: importMs } };
  for (const format of ["csv", "xlsx"]) {
    await using server = await serverOf(daybook(installation, "serve"));
    const before = await megabytesOf(server.pid);
    let bytes = new Uint8Array();
    const ms = await millisecondsOf(async () => {
      bytes = await (
        await fetch(`${server.url}/m/invoice/export/${format}?layout=import&month=all`, { headers })
      ).bytes();
    });
    const count =
      format === "csv"
        ? bytes.filter((byte) => byte === 10).length
        : (await readWorkbook(bytes, undefined, () => true)).rows.length;
    check(count === LINES + 1, `${count} rows were exported`);
    figures[format] = { ms, extraMegabytes: (await megabytesOf(server.pid, "VmHWM")) - before };
  }
  await using server = await serverOf(daybook(installation, "serve"));
  figures.pdf = await timed(async (run) => {
    const text = await (
      await fetch(`${server.url}/m/invoice/${stored.id + run}/print.pdf`, { headers })
    ).text();
    check(text.startsWith("%PDF"), text);
  });
  await settled(installation);
  figures.jobStart = await timed(
    async () => {
      const job = await startJob(context, massDeleting, { definition: "invoice", query: { ids: [0] } });
      while ((await jobOf(context, job)).state === "waiting") await Bun.sleep(2);
    },
    3,
    20,
  );
  return figures;
}
