import { checkbox, decimal, Form, form, lookup, open, price, text } from "daybook";
import { product } from "../../catalog/product.ts";
import type { Example } from "../example.ts";

const basket = form("basket", {
  fields: {
    cheapOnly: checkbox({ label: "Only under 100" }),
    onSale: checkbox({ label: "Half price" }),
    gift: lookup(product, { fill: { worth: "price" } }),
    worth: price({ readOnly: true }),
  },
  lines: {
    product: lookup(product, { multiple: true, fill: { name: "name", price: "price" } }),
    name: text({ skip: true }),
    price: price(),
  },
})
  .on("lookupConditions", ({ values, where }) => values.cheapOnly && where("price", "<", 100))
  .on("lookupResults", ({ values, results }) => {
    if (!values.onSale) return;
    for (const found of results) found.price = decimal(String(found.price)).div(2);
  });

export const lookups: Example = {
  id: "lookups",
  title: "Lookups",
  definitions: [basket],
  view: async (context) => <Form of={await open(context, basket)} />,
};
