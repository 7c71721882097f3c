import { percent, price, record, text } from "daybook";

export const product = record("product", {
  icon: "package",
  fields: {
    code: text({ newOnly: true }),
    name: text({ required: true, span: 5 }),
    price: price({ default: 0, span: 2 }),
    vatRate: percent({ label: "VAT", default: 0, min: 0, max: 100, span: 2 }),
  },
});
