import {
  autoNumber,
  type Context,
  checkbox,
  date,
  document,
  elevated,
  lookup,
  read,
  readMany,
  text,
  type ValuesOf,
  workingDate,
} from "daybook";
import { customer } from "../catalog/customer.ts";
import { mainSection, section } from "../catalog/section.ts";
import { journal } from "../ledger/journal.ts";
import { postEntry, reverseEntry } from "../ledger/posting.ts";
import { entryOf } from "./entry.ts";
import { invoice } from "./invoice.ts";
import { saleLines, saleTotals, TOTALS, TOTALS_INPUTS } from "./lines.ts";
import { salePrint } from "./prints.ts";
import { excessIn, linesLeft } from "./returns.ts";
import { lineAmount, totals } from "./totals.ts";

const declared = document("creditNote", {
  icon: "receipt",
  fields: {
    invoice: lookup(invoice, {
      required: true,
      span: 2,
      fill: { customer: "customer", section: "section", pricesIncludeVat: "pricesIncludeVat" },
    }),
    date: date({ required: true, default: workingDate }),
    reason: text({ span: 3 }),
    customer: lookup(customer, { readOnly: true, span: 2 }),
    section: lookup(section, { required: true, default: mainSection, skip: true }),
    pricesIncludeVat: checkbox({ label: "Prices include VAT", readOnly: true }),
    number: autoNumber("CN-{section}-{yy}{mm}-{####}", { date: "date", per: "section" }),
    journal: lookup(journal, { readOnly: true, copy: false, label: "Journal entry" }),
    ...saleTotals,
  },
  lines: saleLines,
  minLines: 1,
  layout: { columns: 6, totals: TOTALS },
  list: {
    columns: ["number", "date", "customer", "invoice", "total"],
    search: ["customer", "invoice"],
    sort: "-date",
  },
});

/** The credit notes that count against an invoice. Drafts and cancelled ones do not. */
export function creditNotesOf(
  context: Context,
  number: string,
): Promise<(ValuesOf<typeof declared> & { id: number })[]> {
  return readMany(elevated(context), declared, {
    where: [
      ["invoice", "=", number],
      ["state", "<>", "draft"],
      ["state", "<>", "cancelled"],
    ],
  });
}

async function creditedLines(
  context: Context,
  number: string,
  except?: number,
): Promise<ValuesOf<typeof declared>["lines"]> {
  return (await creditNotesOf(context, number)).flatMap(({ id, lines }) => (id === except ? [] : lines));
}

export const creditNote = declared
  .lineCalc(["qty", "price", "discount"], ["amount"], lineAmount)
  .calc(TOTALS_INPUTS, TOTALS, totals)
  .listen("invoice", {
    watch: ["invoice"],
    lookupConditions: ({ where }) => where("state", "=", "posted"),
    async changed({ context, values, stored, setLines }) {
      const sold = values.invoice && (await read(context, invoice, values.invoice.id));
      setLines(sold ? linesLeft(sold.lines, await creditedLines(context, sold.number, stored?.id)) : []);
    },
  })
  .on("validate", async ({ context, values, stored, reject }) => {
    // The lock makes two credit notes for one invoice take turns, so that the second sees the first.
    const sold = await read(elevated(context), invoice, values.invoice?.id ?? 0, { lock: true });
    if (sold.state !== "posted") return reject("creditNote.notPosted", "invoice");
    if (values.date && sold.date && values.date < sold.date) reject("creditNote.early", "date");
    for (const { problem, field, key } of excessIn(
      values.lines,
      sold.lines,
      await creditedLines(context, sold.number, stored?.id),
    )) {
      if (field && key) reject(problem, field, key);
      else reject(problem);
    }
  })
  .print("creditNote", async ({ customer, withheld }, context) => ({
    ...(await salePrint(context, customer, withheld)),
    facts: ["date", "invoice", "reason", "section", "pricesIncludeVat"],
  }))
  .before("post", async ({ context, values, set }) => {
    const { net, vat, withheld, payable } = values;
    const entry = entryOf(context, "creditNote.entry", values);
    set({
      journal: await postEntry(context, entry, {
        returns: net,
        vat,
        withheld: withheld.neg(),
        receivable: payable.neg(),
      }),
    });
  })
  .after("cancel", ({ context, values }) => values.journal && reverseEntry(context, values.journal));
