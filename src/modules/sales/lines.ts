import { lookup, money, percent, price, quantity, text } from "daybook";
import { product } from "../catalog/product.ts";

// What invoices and credit notes have in common.

const rate = { default: 0, min: 0, max: 100 };

export const saleLines = {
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
};

export const saleTotals = {
  net: money({ computed: true }),
  vat: money({ computed: true, label: "VAT" }),
  total: money({ computed: true }),
  withheld: money({ computed: true }),
  payable: money({ computed: true }),
};

export const TOTALS = ["net", "vat", "total", "withheld", "payable"] as const;
export const TOTALS_INPUTS = ["pricesIncludeVat", "lines.amount", "lines.vatRate", "lines.whtRate"] as const;
