import {
  autoNumber,
  type Decimal,
  date,
  document,
  lookup,
  money,
  month,
  percent,
  sum,
  text,
  workingDate,
} from "daybook";
import { mainSection, section } from "../catalog/section.ts";
import { account } from "./account.ts";

const taxOn = (amount: Decimal, rate: Decimal): Decimal => amount.times(rate).div(100);
const rate = { min: 0, max: 100 };

export const journal = document("journal", {
  label: "Journal entry",
  plural: "Journal",
  icon: "book-text",
  fields: {
    date: date({ required: true, default: workingDate }),
    description: text({ required: true, span: 3 }),
    section: lookup(section, { required: true, default: mainSection, skip: true }),
    number: autoNumber("JV-{section}-{yy}{mm}-{####}", { date: "date", per: "section" }),
    source: text({ readOnly: true, copy: false, label: "Posted from" }),
    payee: text({ span: 2 }),
    payeeTaxId: text({ label: "Payee's tax ID", maxLength: 30 }),
    taxDate: date({ copy: false }),
    taxMonth: month({ copy: false, holdRow: true }),
    rate1: percent({ ...rate, label: "First rate" }),
    amount1: money({ label: "First amount" }),
    tax1: money({ label: "First tax" }),
    rate2: percent({ ...rate, label: "Second rate" }),
    amount2: money({ label: "Second amount" }),
    tax2: money({ label: "Second tax" }),
    withheld: money({ computed: true }),
    debit: money({ computed: true }),
    credit: money({ computed: true }),
    difference: money({ computed: true }),
  },
  lines: {
    account: lookup(account, { required: true, fill: { memo: "name" } }),
    memo: text({ skip: true }),
    debit: money({ min: 0 }),
    credit: money({ min: 0 }),
  },
  minLines: 2,
  layout: {
    totals: ["withheld", "debit", "credit", "difference"],
    dialogs: {
      withholdingTax: {
        keys: "Alt+T",
        columns: 3,
        fields: [
          "payee",
          "payeeTaxId",
          "taxDate",
          "taxMonth",
          "rate1",
          "amount1",
          "tax1",
          "rate2",
          "amount2",
          "tax2",
        ],
      },
    },
  },
  list: {
    columns: ["number", "date", "description", "source", "debit"],
    search: ["description", "source"],
    sort: "-date",
  },
})
  .calc(["taxDate"], ["taxMonth"], ({ taxDate }) => ({ taxMonth: taxDate?.slice(0, 7) ?? null }))
  .calc(["rate1", "amount1"], ["tax1"], ({ rate1, amount1 }) => ({ tax1: taxOn(amount1, rate1) }))
  .calc(["rate2", "amount2"], ["tax2"], ({ rate2, amount2 }) => ({ tax2: taxOn(amount2, rate2) }))
  .calc(["tax1", "tax2"], ["withheld"], ({ tax1, tax2 }) => ({ withheld: tax1.plus(tax2) }))
  .calc(["lines.debit", "lines.credit"], ["debit", "credit", "difference"], ({ lines }) => {
    const [debit, credit] = [sum(lines, "debit"), sum(lines, "credit")];
    return { debit, credit, difference: debit.minus(credit) };
  })
  .on("validate", ({ values, reject }) => {
    for (const { debit, credit, key } of values.lines)
      if (debit.gt(0) && credit.gt(0)) reject("journal.bothSides", "credit", key);
    if (!values.difference.eq(0)) reject("journal.unbalanced");
    if (!values.withheld.eq(0) && !values.taxDate) reject("journal.taxDate", "taxDate");
  })
  .print("voucher", () => ({
    title: "print.voucher",
    facts: ["date", "description", "source", "section"],
    totals: ["debit", "credit"],
    amount: "debit",
    signatures: ["journal.preparedBy", "journal.checkedBy", "journal.approvedBy"],
  }))
  .print("certificate", (values, { t }) => ({
    title: "print.certificate",
    party: {
      label: "Payee",
      lines: [values.payee, values.payeeTaxId && `${t("Tax ID")} ${values.payeeTaxId}`],
    },
    facts: ["taxDate", "taxMonth", "section"],
    table: ([1, 2] as const)
      .filter((set) => !values[`tax${set}`].eq(0))
      .map((set) => [
        { label: "Description", field: text(), value: values.description },
        { label: "Amount", field: money(), value: values[`amount${set}`] },
        { label: "Rate", field: percent(), value: values[`rate${set}`] },
        { label: "Tax", field: money(), value: values[`tax${set}`] },
      ]),
    totals: ["withheld"],
    amount: "withheld",
    notes: [t("journal.certifies")],
    signatures: ["journal.payer"],
  }))
  .before(
    "cancel",
    ({ values: { source }, reject }) => source && reject({ code: "journal.paired", params: { source } }),
  );
