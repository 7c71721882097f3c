// Compiled by types.test.ts, and never run. Each marked line must fail to compile, and no other.
import {
  autoNumber,
  type Context,
  date,
  document,
  Field,
  list,
  lookup,
  money,
  open,
  quantity,
  read,
  save,
  select,
  text,
} from "daybook";
import { customer, invoice, product } from "daybook/books";
import type { TestUser } from "daybook/testing";

declare const context: Context;
declare const user: TestUser;

const order = document("order", {
  fields: { day: date(), size: select(["S", "L"]), total: money() },
  lines: { qty: quantity(), amount: money() },
});

// @ts-expect-error: a fill's target
document("a", { fields: { item: lookup(product, { fill: { cots: "price" } }), cost: money() } });
// @ts-expect-error: a fill's source
lookup(product, { fill: { cost: "prise" } });
// @ts-expect-error: a number's date
document("a", { fields: { day: date(), number: autoNumber("{##}", { date: "dya" }) } });
// @ts-expect-error: an option
text({ requird: true });
// @ts-expect-error: a layout
document("a", { fields: { total: money() }, layout: { totals: ["totl"] } });
// @ts-expect-error: a list's column
document("a", { fields: { total: money() }, list: { columns: ["totl"] } });
// @ts-expect-error: an override
order.with({ fields: { totl: { required: true } } });

order.lineCalc(["qty"], ["amount"], ({ qty }) => ({ amount: qty.times(2) }));
// @ts-expect-error: an input
order.lineCalc(["qyt"], ["amount"], () => ({ amount: "1" }));
// @ts-expect-error: a value that is not among the inputs
order.calc(["day"], ["total"], ({ size }) => ({ total: size }));
// @ts-expect-error: a result that is left out
order.calc(["day"], ["total"], () => ({}));
// @ts-expect-error: money is no float
order.lineCalc(["qty"], ["amount"], ({ qty }) => ({ amount: qty * 2 }));
// @ts-expect-error: a decimal is no date
order.calc(["total"], ["day"], ({ total }) => ({ day: total }));
// @ts-expect-error: a truth is no money
order.calc(["day"], ["total"], ({ day }) => ({ total: day === null }));
// @ts-expect-error: a number is no date
order.calc(["total"], ["day"], () => ({ day: 5 }));
// @ts-expect-error: a default of another type
money({ default: true });
// @ts-expect-error: a value that is no choice
order.on("validate", ({ values }) => values.size === "M");
// @ts-expect-error: the field of a refusal
order.on("validate", ({ reject }) => reject("No.", "totl"));
// @ts-expect-error: an event
order.on("change", () => {});
// @ts-expect-error: a print's facts
order.print("p", () => ({ facts: ["dya"] }));

await save(context, order, { day: "2025-03-15", size: "S", total: "1.50", lines: [{ qty: 2 }] });
// @ts-expect-error: a saved field
await save(context, customer, { code: "A", nmae: "B" });
// @ts-expect-error: a saved value that is no choice
await save(context, order, { size: "M" });
// @ts-expect-error: a date is a text
await save(context, invoice, { date: new Date() });
// @ts-expect-error: a lookup may be blank
(await read(context, invoice, 1)).customer.name;
// @ts-expect-error: a condition
await list(context, invoice, { where: [["custmer", "=", "A"]] });

const opened = await open(context, order);
// @ts-expect-error: a component's field
export const misnamed = <Field of={opened} name="totl" />;

const form = await user.open(order);
await form.type("lines.qty", "2", 0);
// @ts-expect-error: a field in a test
await form.type("lines.qyt", "2", 0);
