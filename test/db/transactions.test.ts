import { beforeAll, expect, test } from "bun:test";
import { application, record, save, text, textArea } from "daybook";
import pg from "pg";
import { isPassing } from "../../src/db/errors.ts";
import { run } from "../../src/db/statements.ts";
import { sendAhead, transact } from "../../src/db/transaction.ts";
import { until } from "../support/clean-up.ts";
import { codeOf, newCompany, newShop, SALE, startSite } from "../support/site.ts";

const essay = record("essay", { fields: { code: text(), name: textArea() } });

let [site, db] = [];
beforeAll(async () => {
  site = await startSite(
    application({ modules: [{ name: "essays", label: "Essays", definitions: [essay] }] }),
  );
  db = site.db;
  await run(db, "create table tally (n integer primary key)");
});

const add = (on, n) => run(on, "insert into tally values ($1)", n);

test.each([
  ["the commit", async () => {}],
  ["a later statement", (inner) => add(inner, 2)],
])("a write that was sent ahead and fails is the reported cause, when %s follows it", async (_, next) => {
  const failure = await transact(db, async (inner) => {
    await add(inner, 1);
    await sendAhead(inner, add(inner, 1));
    await next(inner);
  }).catch((error) => error);
  expect(failure.code).toBe("23505");
  expect(await run(db, "select from tally")).toEqual([]);
});

test("a transaction whose failure was swallowed does not pass for committed, nor take more statements", async () => {
  let kept: unknown;
  const swallowing = transact(db, async (inner) => {
    kept = inner;
    await run(inner, "select 1 / 0").catch(() => {});
  });
  expect(await swallowing.catch(String)).toContain("undone");
  expect(await add(kept, 3).catch(String)).toContain("has ended");
});

test("after a column is retyped, a prepared statement fails as passing and then works", async () => {
  await run(db, "create table retyped as select 1 as n");
  const ask = () => run(db, "select n from retyped where $1", true);
  for (let count = 0; count < 5; count++) await ask();
  await run(db, "alter table retyped alter n type text");
  expect(isPassing(await ask().catch((error) => error))).toBe(true);
  expect(await until(() => ask().catch(() => false))).toEqual([{ n: "1" }]);
});

test("a text too long for its index is refused", async () => {
  const name = Array.from({ length: 2000 }, (_, index) =>
    String.fromCodePoint(0x4e00 + ((index * 7919) % 20000)),
  ).join("");
  const { context } = await newCompany(site);
  expect((await save(context, essay, { code: "E", name }).catch((error) => error)).problems[0].code).toBe(
    "record.tooLong",
  );
});

test("a change of settings gives way to a long import, so that dated saves do not queue behind it", async () => {
  const shop = await newShop();
  const importing = new pg.Client(shop.site.databaseUrl);
  await importing.connect();
  await importing.query(`begin; select daybook_closed_months(${shop.context.company.id})`);
  expect(codeOf(await shop.api("POST", "/closedPeriod", { month: "2001-01" }))).toBe("409 request.busy");
  expect((await shop.api("POST", "/invoice", SALE)).status).toBe(201);
  await importing.end();
});
