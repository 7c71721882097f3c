import { autoNumber, date, document, lookup, money, price, quantity, sum, text, workingDate } from "daybook";
import { customer, product } from "daybook/books";

// This one declaration gives the tables, the screen, the list, the JSON API, import, export and print.
export const order = document("order", {
  icon: "shopping-cart",
  fields: {
    customer: lookup(customer, { required: true, span: 2 }),
    date: date({ required: true, default: workingDate }),
    number: autoNumber("SO{yy}{mm}-{####}", { date: "date" }),
    total: money({ computed: true }),
  },
  lines: {
    product: lookup(product, { required: true, fill: { description: "name", price: "price" } }),
    description: text({ skip: true }),
    qty: quantity({ required: true, default: 1, min: 0 }),
    price: price({ required: true }),
    amount: money({ computed: true }),
  },
  minLines: 1,
  transitions: {
    confirm: { from: ["saved"], to: "confirmed", icon: "check", keys: "Alt+P" },
    cancel: { from: ["saved", "confirmed"], to: "cancelled", icon: "ban" },
  },
  layout: { totals: ["total"] },
  list: { columns: ["number", "date", "customer", "total"], search: ["customer"] },
})
  .lineCalc(["qty", "price"], ["amount"], ({ qty, price }) => ({ amount: qty.times(price) }))
  .calc(["lines.amount"], ["total"], ({ lines }) => ({ total: sum(lines, "amount") }))
  .before("confirm", ({ values, reject }) => {
    if (values.total.lte(0)) reject("An order for nothing cannot be confirmed.");
  });
