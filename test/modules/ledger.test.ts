import { expect, test } from "bun:test";
import { decimal, readMany, sum } from "daybook";
import * as fc from "fast-check";
import { journal } from "../../src/modules/ledger/journal.ts";
import { creditNote } from "../../src/modules/sales/credit-note.ts";
import { invoice } from "../../src/modules/sales/invoice.ts";
import { CLERK, codeOf, newColleague, newShop, SALE } from "../support/site.ts";

async function posted(shop, values) {
  const { id } = (await shop.api("POST", "/invoice", { ...SALE, ...values })).body;
  return (await shop.api("POST", `/invoice/${id}/post`)).body;
}

/** Debit less credit, by account. */
async function balances(shop) {
  const lines = (await readMany(shop.context, journal, { where: [["state", "=", "posted"]] })).flatMap(
    ({ lines }) => lines,
  );
  const byAccount = [...Map.groupBy(lines, ({ account }) => account.code)];
  return Object.fromEntries(
    byAccount.map(([code, own]) => [code, sum(own, "debit").minus(sum(own, "credit")).toFixed(2)]),
  );
}

test("a journal entry must balance, and works out its withholding tax", async () => {
  const shop = await newShop();
  const enter = (lines, rest) => shop.api("POST", "/journal", { description: "Fee", lines, ...rest });
  const fee = { account: "6300", debit: "100" };
  expect(codeOf(await enter([fee, { account: "1020", credit: "99.99" }]))).toBe("422 journal.unbalanced");
  expect(codeOf(await enter([{ ...fee, credit: "100" }, { account: "1020" }]))).toBe("422 journal.bothSides");
  const tax = { taxDate: "2025-03-15", rate1: "3", amount1: "5000", rate2: "1.5", amount2: "101" };
  expect((await enter([fee, { account: "1020", credit: "100" }], tax)).body).toMatchObject({
    taxMonth: "2025-03",
    tax1: "150.00",
    tax2: "1.52",
    withheld: "151.52",
  });
});

test("posting writes the paired entry, even for a user without the ledger; cancelling reverses it", async () => {
  const shop = await newShop();
  const clerk = await newColleague(shop, [{ ...CLERK[0], post: true }, ...CLERK.slice(1)]);
  const {
    id,
    number,
    journal: entry,
  } = await posted(clerk, { lines: [{ product: "B200", qty: "100", whtRate: "3" }] });
  expect(await balances(shop)).toEqual({
    1200: "5200.00",
    1420: "150.00",
    4100: "-5000.00",
    2210: "-350.00",
  });
  const [paired] = (await shop.api("GET", `/journal?q=${number}`)).body.items;
  expect(paired).toMatchObject({ number: entry, source: number, state: "posted" });
  expect(codeOf(await shop.api("POST", `/journal/${paired.id}/cancel`))).toBe("422 journal.paired");
  await clerk.api("POST", `/invoice/${id}/cancel`);
  expect(new Set(Object.values(await balances(shop)))).toEqual(new Set(["0.00"]));
});

test("if the entry cannot be written, the invoice is not posted", async () => {
  const shop = await newShop();
  await shop.context.db
    .deleteFrom("posting_accounts")
    .where("company_id", "=", shop.context.company.id)
    .execute();
  const { id } = await shop.add("invoice", SALE);
  expect((await shop.api("POST", `/invoice/${id}/post`)).status).toBe(422);
  expect((await shop.api("GET", `/invoice/${id}`)).body).toMatchObject({ state: "saved", version: 1 });
});

test("a credit note fills from its invoice, and cannot return more than was sold", async () => {
  const shop = await newShop();
  const sold = await posted(shop, {
    customer: "BOLT",
    lines: [{ product: "B200", qty: "5", price: "10" }, { product: "A100" }],
  });
  const credit = (lines) => shop.api("POST", "/creditNote", { invoice: sold.number, lines });
  const buckets = (qty, price = "10") => [{ product: "B200", qty, price }];
  const unposted = await shop.add("invoice", SALE);
  expect(codeOf(await shop.api("POST", "/creditNote", { invoice: unposted.number }))).toBe(
    "422 lookup.unknown",
  );
  expect(codeOf(await credit([{ product: "C300" }]))).toBe("422 creditNote.notSold");
  expect(codeOf(await credit(buckets("1", "51")))).toBe("422 creditNote.value");
  expect(codeOf(await credit(buckets("-1")))).toBe("422 creditNote.quantity");
  expect(codeOf(await credit([{ ...buckets("1")[0], vatRate: "50" }]))).toBe("422 creditNote.rate");
  expect((await Promise.all([credit(buckets("3")), credit(buckets("3"))])).map(codeOf).sort()).toEqual([
    "201",
    "422 creditNote.quantity",
  ]);

  const rest = (await credit()).body;
  expect(rest).toMatchObject({
    customer: "BOLT",
    lines: [{ product: "B200", qty: "2.00", price: "10.00" }, { product: "A100" }],
  });
  expect(codeOf(await shop.api("POST", `/invoice/${sold.id}/cancel`))).toBe("422 invoice.credited");
  await shop.api("POST", `/creditNote/${rest.id}/post`);
  expect(await balances(shop)).toMatchObject({ 1200: "32.10", 4200: "24.00" });
});

const line = fc.record({
  product: fc.constantFrom("A100", "B200"),
  qty: fc.integer({ min: -1, max: 9 }),
  price: fc.constantFrom("10.05", "0.33"),
  whtRate: fc.constantFrom(0, 3),
});
const action = fc.record({
  name: fc.constantFrom(
    "create",
    "create",
    "edit",
    "post",
    "post",
    "post",
    "cancel",
    "delete",
    "credit",
    "credit",
    "postCredit",
    "cancelCredit",
  ),
  pick: fc.nat(99),
  lines: fc.array(line, { minLength: 1, maxLength: 3 }),
});

test("under random actions in parallel, the ledger balances and every number is accounted for", async () => {
  const holds = fc.asyncProperty(fc.array(action, { minLength: 150, maxLength: 150 }), async (actions) => {
    const shop = await newShop();
    // Whether a random credit finds a posted invoice depends on timing, so there is one of each to start with.
    const first = (await shop.api("POST", "/invoice", SALE)).body;
    await shop.api("POST", `/invoice/${first.id}/post`);
    const returned = { invoice: first.number, lines: [{ ...first.lines[0], qty: "1" }] };
    const made = { invoice: [first], creditNote: [(await shop.api("POST", "/creditNote", returned)).body] };
    async function perform({ name, pick, lines }) {
      const [sale, note] = [
        made.invoice[pick % made.invoice.length],
        made.creditNote[pick % made.creditNote.length],
      ];
      const [method, path, body] = {
        create: ["POST", "/invoice", { customer: "ACME", lines, pricesIncludeVat: pick % 2 === 0 }],
        edit: ["PUT", `/invoice/${sale.id}`, { version: 1, lines }],
        delete: ["DELETE", `/invoice/${sale.id}`],
        credit: [
          "POST",
          "/creditNote",
          { invoice: sale.number, lines: pick % 2 ? undefined : [{ ...sale.lines[0], qty: "1" }] },
        ],
        postCredit: ["POST", `/creditNote/${note?.id ?? 0}/post`],
        cancelCredit: ["POST", `/creditNote/${note?.id ?? 0}/cancel`],
      }[name] ?? ["POST", `/invoice/${sale.id}/${name}`];
      const reply = await shop.api(method, path, body);
      expect(reply.status).toBeLessThan(500);
      if (reply.status === 201) made[path.slice(1)].push(reply.body);
    }
    const queue = [...actions];
    await Promise.all(
      Array.from({ length: 8 }, async () => {
        while (queue.length > 0) await perform(queue.shift());
      }),
    );

    const [sales, notes, entries] = await Promise.all(
      [invoice, creditNote, journal].map((kind) => readMany(shop.context, kind)),
    );
    const inState = (documents, ...states) => documents.filter(({ state }) => states.includes(state));
    const ledger = await balances(shop);
    expect(
      Object.values(ledger)
        .reduce((total, balance) => total.plus(balance), decimal(0))
        .toFixed(),
    ).toBe("0");
    expect(ledger[1200]).toBe(
      sum(inState(sales, "posted"), "payable")
        .minus(sum(inState(notes, "posted"), "payable"))
        .toFixed(2),
    );

    const deleted = await shop.context.db
      .selectFrom("daybook_history")
      .select("key as number")
      .where("company_id", "=", shop.context.company.id)
      .where("action", "=", "delete")
      .execute();
    for (const series of [[...sales, ...deleted], notes, entries]) {
      expect(series.map(({ number }) => Number(number.slice(-4))).sort((a, b) => a - b)).toEqual(
        series.map((_, index) => index + 1),
      );
    }
    for (const sale of sales) {
      const returned = inState(notes, "saved", "posted")
        .filter((note) => note.invoice.id === sale.id)
        .flatMap(({ lines }) => lines);
      if (returned.length > 0) expect(sale.state).toBe("posted");
      for (const [code, lines] of Map.groupBy(returned, ({ product }) => product.code)) {
        expect(
          sum(lines, "qty")
            .abs()
            .lte(
              sum(
                sale.lines.filter(({ product }) => product.code === code),
                "qty",
              ).abs(),
            ),
        ).toBe(true);
      }
    }
    expect(notes.length).toBeGreaterThan(0);
  });
  await fc.assert(holds, { seed: 4, numRuns: 3, endOnFailure: true });
});
