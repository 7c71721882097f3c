import { expect, test } from "bun:test";
import { application, record, sum, text } from "daybook";
import { rejectsOf } from "../../src/exchange/import.ts";
import { massDelete } from "../../src/exchange/mass-delete.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import { hasSamples, importInto, SAMPLES, stored } from "../support/exchange.ts";
import { CLERK, newColleague, newCompany, newShop, SALE, startSite } from "../support/site.ts";

const MIXED = "number,customer,product,qty\nA,ACME,A100,1\nB,ACME,A100,2\nB,ACME,NONE,1\nC,BOLT,B200,3\n";

const command = (company, ...args) =>
  daybook([...args, "--company", company.code], { DATABASE_URL: company.site.databaseUrl }).result();

test.skipIf(!hasSamples)("Northwind imports to 830 invoices, to the cent", async () => {
  const company = await newCompany();
  for (const module of ["customer", "product", "invoice"]) {
    expect(
      (await importInto(company, module, await Bun.file(`${SAMPLES}/northwind/${module}s.csv`).bytes()))
        .causes,
    ).toEqual([]);
  }
  const rows = await company.site.db
    .selectFrom("invoice")
    .select(["net", "vat"])
    .where("company_id", "=", company.context.company.id)
    .execute();
  const total = (name) => sum(rows, name).toFixed(2);
  expect([rows.length, total("net"), total("vat")]).toEqual([830, "1265793.29", "88606.00"]);
});

test("the command stores all or nothing, and names rows and causes", async () => {
  const [shop, path] = [await newShop(), `${scratchFolder()}/invoices.csv`];
  await Bun.write(path, MIXED);
  expect(await command(shop, "import", "invoice", path)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/Row 4, product \(C4\).*NONE/),
  });
  expect(await stored(shop, "invoice", "number")).toEqual([]);
  await Bun.write(path, MIXED.replace("NONE", "A100"));
  expect((await command(shop, "import", "invoice", path)).status).toBe(0);
  const { out } = await command(shop, "export", "invoice", "--format", "csv");
  expect(
    out
      .trim()
      .split("\n")
      .map((line) => line.split(",")[0]),
  ).toEqual(["number", "A", "B", "B", "C"]);
});

test("a dry run stores nothing and uses no number", async () => {
  const shop = await newShop();
  expect((await importInto(shop, "invoice", MIXED, { isDryRun: true, renumber: true })).tally).toMatchObject({
    added: 2,
  });
  expect((await shop.api("POST", "/invoice", SALE)).body.number).toEndWith("-0001");
});

test("on request the good ones go in, and the rest come back as a file that can be mended", async () => {
  const shop = await newShop();
  const rejects = rejectsOf(shop.context, await importInto(shop, "invoice", MIXED, { partial: true }));
  expect(await stored(shop, "invoice", "number")).toEqual(["A", "C"]);
  expect(rejects).toMatch(/B,ACME,A100,2,Another row.*\r\nB,ACME,NONE,1,"Row 4/);
  await importInto(shop, "invoice", rejects.replace("NONE", "A100"));
  expect(await stored(shop, "invoice", "number", "net")).toContain("B | 12.00");
});

test("records are updated by their key only on request, and with history", async () => {
  const shop = await newShop();
  const file = "code,name,price\na100,,5\nD400,Drill,9";
  expect((await importInto(shop, "product", file)).isStored).toBe(false);
  expect((await importInto(shop, "product", file, { update: true })).tally).toMatchObject({
    added: 1,
    updated: 1,
  });
  expect(await stored(shop, "product", "code", "name", "price", "version")).toContain(
    "A100 | Anchor | 5.00 | 2",
  );
});

test("new numbers follow the series, without a gap", async () => {
  const shop = await newShop();
  await importInto(shop, "invoice", MIXED, { renumber: true, partial: true });
  await shop.add("invoice", SALE);
  expect((await stored(shop, "invoice", "number")).map((number) => number.slice(-4))).toEqual([
    "0001",
    "0002",
    "0003",
  ]);
});

test("an interrupted import goes on where it stopped, and makes no duplicates", async () => {
  const shop = await newShop();
  const file = `number,customer,product\n${Array.from({ length: 250 }, (_, index) => `N${index},ACME,A100`).join("\n")}`;
  const progress = { report: async (percent) => percent > 50 && Promise.reject(new Error("Power cut")) };
  const options = { partial: true, renumber: true };
  await expect(importInto(shop, "invoice", file, { ...options, progress })).rejects.toThrow("Power cut");
  const count = async () =>
    (
      await shop.site.db
        .selectFrom("invoice")
        .select("id")
        .where("company_id", "=", shop.context.company.id)
        .execute()
    ).length;
  expect(await count()).toBe(200);
  expect((await importInto(shop, "invoice", file, options)).tally.added).toBe(250);
  expect(await count()).toBe(250);
});

test("an all-or-nothing import that is cancelled half-way stores nothing", async () => {
  const shop = await newShop();
  const file = `code,name\n${Array.from({ length: 250 }, (_, index) => `N${index},New`).join("\n")}`;
  // Cancel reaches a job as the failure of its next report.
  const report = async (percent) => percent > 50 && Promise.reject(new Error("Cancelled"));
  await expect(importInto(shop, "customer", file, { progress: { report } })).rejects.toThrow("Cancelled");
  expect(await stored(shop, "customer", "code")).toEqual(["ACME", "BOLT"]);
});

test("importing takes its own right, and the right to add", async () => {
  const shop = await newShop();
  await expect(importInto(await newColleague(shop, CLERK), "invoice", MIXED)).rejects.toMatchObject({
    status: 403,
  });
  const reader = await newColleague(shop, [{ module: "customer", import: true }]);
  expect((await importInto(reader, "customer", "code,name\nX,Y")).isStored).toBe(false);
});

test("hooks verify and follow up an import, and except from a mass delete", async () => {
  const heard = [];
  const tag = record("tag", { fields: { code: text(), name: text() } })
    .on("importing", ({ values, reject }) => values.name === "bad" && reject("Not that one"))
    .on("imported", ({ values }) => void heard.push(values.code))
    .on("massDeleting", ({ values, reject }) => values.code === "A" && reject("Kept"))
    .on("massDeleted", ({ deleted }) => void heard.push(deleted));
  const company = await newCompany(
    await startSite(application({ modules: [{ name: "m", label: "M", definitions: [tag] }] })),
  );
  expect((await importInto(company, "tag", "code,name\nX,bad")).causes).toEqual(["Row 2: Not that one"]);
  await importInto(company, "tag", "code,name\nA,a\nB,b");
  const { skipped } = await massDelete(company.context, tag, { query: {} }, { report: async () => {} });
  expect([skipped, heard]).toEqual([[{ key: "A", reason: "Kept" }], ["A", "B", ["B"]]]);
});
