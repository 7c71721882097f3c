import { expect, test } from "bun:test";
import { creditNote, invoice, journal } from "daybook/books";
import { CLERK, newShop } from "../support/site.ts";

async function soldBuckets(clerk) {
  const sale = await clerk.open(invoice);
  await sale.pick("customer", "nut");
  await sale.addLine({ product: "b2", qty: "4" });
  return sale;
}

test("a clerk mends what is flagged, and saves", async () => {
  const sale = await soldBuckets(await (await newShop()).colleague(CLERK));
  expect([sale.text("customer"), sale.text("lines.description", 0), sale.text("total")]).toEqual([
    "BOLT",
    "Bucket",
    "214.00",
  ]);
  await sale.addLine({ product: "a", price: "1,5" });
  expect(Object.keys(sale.errors)).toEqual(["lines.product.1", "lines.price.1"]);
  expect(await sale.search("lines.product", "anchor", 1)).toEqual(["A100", "A1001"]);
  expect(await sale.save()).toBe(false);
  await sale.removeLine(1);
  expect([await sale.save(), sale.errors, sale.text("number")]).toEqual([
    true,
    {},
    expect.stringMatching(/^IV-HQ-\d{4}-0001$/),
  ]);
  expect([await sale.press("post"), sale.errors]).toEqual([
    false,
    { form: expect.stringContaining("right") },
  ]);
});

test("a posted invoice is locked, and its credit note starts from what is left of it", async () => {
  const shop = await newShop();
  const sale = await soldBuckets(shop);
  expect([await sale.press("post"), sale.stored.state, sale.state("reference").readOnly]).toEqual([
    true,
    "posted",
    true,
  ]);
  expect(await sale.type("reference", "late").catch(String)).toContain("locked");

  const first = await shop.open(creditNote);
  await first.type("invoice", sale.text("number"));
  await first.type("lines.qty", "5", 0);
  expect([await first.save(), Object.keys(first.errors)]).toEqual([false, ["lines.qty.0"]]);
  await first.type("lines.qty", "1", 0);
  expect([await first.save(), first.text("customer"), first.text("total")]).toEqual([true, "BOLT", "53.50"]);

  // Someone who may not see sections, though the form has one.
  const second = await (await shop.colleague([...CLERK, { module: "creditNote", add: true }])).open(
    creditNote,
  );
  await second.type("invoice", sale.text("number"));
  expect([second.lineCount, second.text("lines.qty", 0)]).toEqual([1, "3.00"]);
});

test("a journal entry shows its difference until it balances", async () => {
  const entry = await (await newShop()).open(journal);
  await entry.type("description", "Rent");
  await entry.addLine({ account: "Rent", debit: "12*100" });
  await entry.addLine({ account: "1020", credit: "1000" });
  expect([entry.text("difference"), await entry.save(), Object.keys(entry.errors)]).toEqual([
    "200.00",
    false,
    ["form"],
  ]);
  await entry.type("lines.credit", "1200", 1);
  expect(await entry.save()).toBe(true);
});

test("a form that is not stored is submitted to its listeners, and its actions reach them", async () => {
  const shop = await newShop();
  const { definitions } = shop.context.application;
  const traveller = await shop.open(definitions.get("traveller"));
  expect([await traveller.save(), Object.keys(traveller.errors)]).toEqual([false, ["name"]]);
  expect(await traveller.press("abroad")).toBe(true);
  expect(traveller.steps).toContainEqual({ show: "visa-advice" });
  await traveller.type("name", "Kim");
  expect(await traveller.save()).toBe(true);
});
