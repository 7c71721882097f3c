import { expect, test } from "bun:test";
import { decimal, money, text, workbook } from "daybook";
import { importInto, sheetsIn, stored } from "../support/exchange.ts";
import { CLERK, newColleague, newShop, SALE } from "../support/site.ts";

const AWKWARD = {
  ...SALE,
  date: "2025-03-15",
  reference: "=2+3",
  note: "+extra",
  lines: [
    { product: "A100", price: "-45.50", description: "'=quoted" },
    { product: "B200", discount: "12.5", description: '@"é", น้ำ' },
  ],
};

test.each(["csv", "xlsx"])("F6: an export as %s is inert, and imports again unchanged", async (format) => {
  const [from, to] = [await newShop(), await newShop()];
  await from.add("invoice", AWKWARD);
  const file = await (await from.fetch(`/m/invoice/export/${format}?layout=import&month=all`)).bytes();
  expect((await importInto(to, "invoice", file)).causes).toEqual([]);
  const [before, after] = await Promise.all(
    [from, to].map(async (shop) =>
      (await shop.fetch("/m/invoice/export/csv?layout=import&month=all")).text(),
    ),
  );
  expect(after).toBe(before);
  expect(before).toMatch(/,'=2\+3,.*,'\+extra,.*,-45\.50,/);
  expect(await stored(to, "invoice", "reference", "note")).toEqual(["=2+3 | +extra"]);
});

test("a list's workbook has real numbers and dates, a frozen heading and totals, and follows the filter", async () => {
  const shop = await newShop();
  for (const values of [AWKWARD, AWKWARD, { ...SALE, customer: "BOLT" }]) await shop.add("invoice", values);
  const [sheet] = await sheetsIn(await shop.fetch("/m/invoice/export/xlsx?q=acme"));
  expect(sheet.getRow(2).values).toEqual(
    expect.arrayContaining([new Date("2025-03-15"), "Acme Ltd", "=2+3", 1.31]),
  );
  expect(sheet.getRow(4).values.filter(Boolean)).toEqual(["Total", 2.62]);
  expect([sheet.views[0].state, sheet.getCell("B2").numFmt]).toEqual(["frozen", "dd/mm/yyyy"]);
});

test("exporting takes a right, and leaves hidden fields out", async () => {
  const shop = await newShop();
  expect((await (await newColleague(shop, CLERK)).fetch("/m/product/export/csv")).status).toBe(403);
  const reader = await newColleague(shop, [{ module: "product", export: true, hiddenFields: ["price"] }]);
  for (const layout of ["list", "import"]) {
    const csv = await (await reader.fetch(`/m/product/export/csv?layout=${layout}`)).text();
    expect([csv.includes("Cable"), csv.includes("1250")]).toEqual([true, false]);
  }
});

test("a blank template has the headings that an import reads", async () => {
  expect(await (await (await newShop()).fetch("/m/customer/blank/csv")).text()).toContain(
    "code,name,taxId,address",
  );
});

test("a workbook of several sheets is built from columns", async () => {
  const { context } = await newShop();
  const sheet = {
    name: "A/B",
    columns: [
      { heading: "Code", field: text() },
      { heading: "Sum", field: money() },
    ],
    rows: [["007", decimal("1.10")]],
  };
  const sheets = await sheetsIn(new Response(workbook(context, [sheet, sheet])));
  expect(sheets.map(({ name }) => name)).toEqual(["A B", "A B 2"]);
  expect(sheets[1].getRow(2).values.slice(1)).toEqual(["007", 1.1]);
});

test("posted and cancelled documents come back in their states", async () => {
  const [from, to] = [await newShop(), await newShop()];
  for (const step of ["post", "cancel", "post"])
    await from.api("POST", `/invoice/${(await from.add("invoice", SALE)).id}/${step}`);
  await importInto(to, "invoice", await (await from.fetch("/m/invoice/export/csv?layout=import")).bytes());
  expect(await stored(to, "invoice", "number", "state")).toEqual(
    await stored(from, "invoice", "number", "state"),
  );
  expect((await stored(to, "journal", "number")).map((number) => number.slice(-4))).toEqual(["0001", "0002"]);
});
