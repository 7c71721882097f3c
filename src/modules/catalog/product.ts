import { colour, image, percent, price, record, text } from "daybook";

export const product = record("product", {
  icon: "package",
  fields: {
    code: text({ newOnly: true }),
    name: text({ required: true, span: 3 }),
    price: price({ default: 0 }),
    vatRate: percent({ label: "VAT", default: 0, min: 0, max: 100 }),
    colour: colour(),
    picture: image({ newLine: true, span: 3, folder: "pictures" }),
  },
  list: { columns: ["code", "name", "price", "vatRate", "colour"] },
});
