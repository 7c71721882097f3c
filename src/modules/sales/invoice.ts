import { autoNumber, checkbox, date, document, lookup, text, workingDate } from "daybook";
import { customer } from "../catalog/customer.ts";
import { mainSection, section } from "../catalog/section.ts";
import { journal } from "../ledger/journal.ts";
import { postEntry, reverseEntry } from "../ledger/posting.ts";
import { entryOf } from "./entry.ts";
import { saleLines, saleTotals, TOTALS, TOTALS_INPUTS } from "./lines.ts";
import { salePrint } from "./prints.ts";
import { lineAmount, totals } from "./totals.ts";

export const invoice = document("invoice", {
  icon: "receipt-text",
  keys: "Alt+1",
  fields: {
    customer: lookup(customer, { required: true, span: 3 }),
    date: date({ required: true, default: workingDate }),
    reference: text({ span: 2, copy: false }),
    section: lookup(section, { required: true, default: mainSection, skip: true }),
    pricesIncludeVat: checkbox({ label: "Prices include VAT", skip: true }),
    number: autoNumber("IV-{section}-{yy}{mm}-{####}", { date: "date", per: "section" }),
    taxNumber: autoNumber("TX-{section}-{yy}{mm}-{####}", {
      date: "taxDate",
      per: "section",
      mayWait: true,
      label: "Tax invoice number",
    }),
    taxDate: date({ newOnly: true, skip: true, copy: false }),
    journal: lookup(journal, { readOnly: true, copy: false, label: "Journal entry" }),
    note: text({ fillRow: true }),
    ...saleTotals,
  },
  lines: saleLines,
  minLines: 1,
  layout: { columns: 6, foot: ["note"], totals: TOTALS },
  list: {
    columns: ["number", "date", "customer", "reference", "total"],
    search: ["customer", "reference"],
    sort: "-date",
  },
})
  .lineCalc(["qty", "price", "discount"], ["amount"], lineAmount)
  .calc(TOTALS_INPUTS, TOTALS, totals)
  .print("invoice", async ({ customer, taxNumber, withheld, note }, context) => ({
    title: taxNumber && !taxNumber.startsWith("WAIT") ? "invoice.taxTitle" : undefined,
    ...(await salePrint(context, customer, withheld)),
    facts: ["date", "reference", "taxNumber", "taxDate", "section", "pricesIncludeVat"],
    promptPay: true,
    notes: [note],
  }))
  .before("post", async ({ context, values, set }) => {
    const { net, vat, withheld, payable } = values;
    const entry = entryOf(context, "invoice.entry", values);
    set({
      journal: await postEntry(context, entry, {
        receivable: payable,
        withheld,
        sales: net.neg(),
        vat: vat.neg(),
      }),
    });
  })
  .after("cancel", ({ context, values }) => values.journal && reverseEntry(context, values.journal));
