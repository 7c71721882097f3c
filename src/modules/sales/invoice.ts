import {
  autoNumber,
  checkbox,
  date,
  document,
  lookup,
  money,
  percent,
  price,
  quantity,
  text,
  workingDate,
} from "daybook";
import { customer } from "../catalog/customer.ts";
import { product } from "../catalog/product.ts";
import { mainSection, section } from "../catalog/section.ts";
import { lineAmount, totals } from "./totals.ts";

const rate = { default: 0, min: 0, max: 100 };

export const invoice = document("invoice", {
  icon: "receipt-text",
  fields: {
    customer: lookup(customer, { required: true, span: 2 }),
    date: date({ required: true, default: workingDate }),
    reference: text(),
    section: lookup(section, { required: true, default: mainSection, skip: true }),
    pricesIncludeVat: checkbox({ label: "Prices include VAT", skip: true }),
    number: autoNumber("IV-{section}-{yy}{mm}-{####}", { date: "date" }),
    taxNumber: autoNumber("TX-{section}-{yy}{mm}-{####}", { date: "date", label: "Tax invoice number" }),
    note: text({ fillRow: true }),
    net: money({ computed: true }),
    vat: money({ computed: true, label: "VAT" }),
    total: money({ computed: true }),
    withheld: money({ computed: true }),
    payable: money({ computed: true }),
  },
  lines: {
    product: lookup(product, {
      required: true,
      fill: { description: "name", price: "price", vatRate: "vatRate" },
    }),
    description: text({ skip: true }),
    qty: quantity({ required: true, default: 1, width: "narrow" }),
    price: price({ required: true, default: 0 }),
    discount: percent(rate),
    vatRate: percent({ ...rate, label: "VAT", skip: true }),
    whtRate: percent({ ...rate, label: "Withholding", skip: true }),
    amount: money({ computed: true }),
  },
  minLines: 1,
  layout: { foot: ["note"], totals: ["net", "vat", "total", "withheld", "payable"] },
  list: {
    columns: ["number", "date", "customer", "reference", "total"],
    search: ["customer", "reference"],
    sort: "-date",
  },
})
  .lineCalc(["qty", "price", "discount"], ["amount"], lineAmount)
  .calc(
    ["pricesIncludeVat", "lines.amount", "lines.vatRate", "lines.whtRate"],
    ["net", "vat", "total", "withheld", "payable"],
    totals,
  );
