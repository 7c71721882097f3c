import { afterAll, expect, test } from "bun:test";
import { save } from "daybook";
import { customer, product } from "daybook/books";
import { testSite } from "daybook/testing";
import app from "../daybook.config.ts";
import { order } from "../src/order.ts";

const site = await testSite(app);
afterAll(() => site.stop());

test("an order is typed, added up and confirmed", async () => {
  const clerk = await site.newCompany();
  await save(clerk.context, customer, { code: "ACME", name: "Acme Ltd" });
  await save(clerk.context, product, { code: "TEA", name: "Green tea", price: "4.50" });

  const form = await clerk.open(order);
  await form.addLine({ product: "te", qty: "2*3" });
  expect(form.text("total")).toBe("27.00");
  expect(await form.save()).toBe(false);
  expect(Object.keys(form.errors)).toEqual(["customer"]);

  await form.type("customer", "acme");
  expect(await form.save()).toBe(true);
  expect(await (await clerk.fetch("/open-orders")).text()).toContain(form.text("number"));

  await form.press("confirm");
  expect(form.stored?.state).toBe("confirmed");
});

test("the order has screens, rights and a file layout that work", async () => {
  expect(await site.check(order)).toEqual([]);
});
