import { date, integer, money, month, readMany, report, text } from "daybook";
import { customer } from "../catalog/customer.ts";
import { refuseIfHidden } from "../ledger/hidden-fields.ts";
import { periodPrompt } from "../ledger/period.ts";
import { creditNote } from "./credit-note.ts";
import { salesBy } from "./figures.ts";
import { invoice } from "./invoice.ts";

const figures = { net: money(), vat: money({ label: "VAT" }), total: money() };
const invoices = integer({ label: "Invoices" });

const salesByCustomer = report("salesByCustomer", {
  label: "Sales by customer",
  needs: [invoice, creditNote],
  prompt: periodPrompt("year"),
  columns: { code: text(), name: text(), count: invoices, ...figures },
  rows: (context, period) => salesBy(context, "customer", period),
});

const salesByMonth = report("salesByMonth", {
  label: "Sales by month",
  needs: [invoice, creditNote],
  prompt: periodPrompt("year"),
  columns: { month: month(), count: invoices, ...figures },
  rows: async (context, period) =>
    (await salesBy(context, "month", period)).map(({ code, ...row }) => ({ month: code, ...row })),
});

/** By tax date. A cancelled number is listed with nothing, so that the series shows no gap. */
const vatReport = report("vatReport", {
  label: "VAT report",
  needs: [invoice, creditNote, customer],
  prompt: periodPrompt("month"),
  columns: { date: date(), number: text(), customer: text(), taxId: text({ label: "Tax ID" }), ...figures },
  async rows(context, { from, to }, progress) {
    for (const kind of [invoice, creditNote])
      refuseIfHidden(context, kind, ["customer", "net", "vat", "total"]);
    refuseIfHidden(context, customer, ["taxId"]);
    const sold = await readMany(context, invoice, {
      where: [
        ["taxDate", ">=", from],
        ["taxDate", "<=", to],
        ["state", "<>", "draft"],
      ],
    });
    await progress.report(60);
    const credited = await readMany(context, creditNote, {
      where: [
        ["date", ">=", from],
        ["date", "<=", to],
        ["state", "<>", "draft"],
      ],
    });
    const documents = [
      ...sold.map((sale) => ({ ...sale, date: sale.taxDate, number: sale.taxNumber, sign: 1 })),
      ...credited.map((note) => ({ ...note, sign: -1 })),
    ];
    const buyers = await readMany(context, customer, {
      ids: [...new Set(documents.flatMap((document) => document.customer?.id ?? []))],
    });
    const taxIds = new Map(buyers.map(({ id, taxId }) => [id, taxId]));
    return documents
      .map(({ date, number, customer, state, sign, net, vat, total }) => {
        const counts = state === "cancelled" ? 0 : sign;
        const name = counts === 0 ? context.t("state.cancelled") : customer?.name;
        return {
          date,
          number,
          customer: name,
          taxId: taxIds.get(customer?.id ?? 0),
          net: net.times(counts),
          vat: vat.times(counts),
          total: total.times(counts),
        };
      })
      .sort((a, b) => `${a.date} ${a.number}`.localeCompare(`${b.date} ${b.number}`));
  },
});

export const reports = [salesByCustomer, salesByMonth, vatReport];
