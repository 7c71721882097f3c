import { date, decimal, money, percent, readMany, report, sql, text } from "daybook";
import { account } from "./account.ts";
import { refuseIfHidden } from "./hidden-fields.ts";
import { journal } from "./journal.ts";
import { periodPrompt } from "./period.ts";

const withholdingReport = report("withholdingReport", {
  label: "Withholding report",
  needs: [journal],
  prompt: periodPrompt("month"),
  columns: {
    date: date(),
    number: text(),
    payee: text(),
    taxId: text({ label: "Tax ID" }),
    rate: percent(),
    amount: money(),
    tax: money(),
  },
  async rows(context, { from, to }) {
    refuseIfHidden(context, journal, Object.keys(journal.fields));
    const entries = await readMany(context, journal, {
      where: [
        ["taxDate", ">=", from],
        ["taxDate", "<=", to],
        ["state", "<>", "draft"],
        ["state", "<>", "cancelled"],
      ],
    });
    return entries.flatMap(({ taxDate: date, number, payee, payeeTaxId: taxId, ...entry }) =>
      ([1, 2] as const)
        .map((set) => ({
          date,
          number,
          payee,
          taxId,
          rate: entry[`rate${set}`],
          amount: entry[`amount${set}`],
          tax: entry[`tax${set}`],
        }))
        .filter(({ tax }) => !tax.eq(0)),
    );
  },
});

const trialBalance = report("trialBalance", {
  label: "Trial balance",
  needs: [journal, account],
  prompt: periodPrompt("year"),
  columns: {
    code: text(),
    name: text(),
    opening: money(),
    debit: money(),
    credit: money(),
    closing: money(),
  },
  async rows(context, { from, to }) {
    refuseIfHidden(context, journal, ["lines.debit", "lines.credit"]);
    const { rows } = await sql<Record<"code" | "name" | "opening" | "debit" | "credit", string>>`
      select a.code, a.name,
             coalesce(sum(coalesce(l.debit, 0) - coalesce(l.credit, 0)) filter (where j.date < ${from}), 0) as opening,
             coalesce(sum(l.debit) filter (where j.date >= ${from}), 0) as debit,
             coalesce(sum(l.credit) filter (where j.date >= ${from}), 0) as credit
      from journal as j
      join journal_line as l on l.company_id = j.company_id and l.parent_id = j.id
      join account as a on a.company_id = l.company_id and a.id = l.account_id
      where j.company_id = ${context.company.id} and j.state = 'posted' and j.date <= ${to}
      group by a.code, a.name order by a.code`.execute(context.db);
    return rows.map((row) => ({ ...row, closing: decimal(row.opening).plus(row.debit).minus(row.credit) }));
  },
});

export const reports = [withholdingReport, trialBalance];
