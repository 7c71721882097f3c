import { type Context, lookup, record, save, select, single, text } from "daybook";

export const account = record("account", {
  icon: "landmark",
  fields: {
    code: text({ newOnly: true, maxLength: 20 }),
    name: text({ required: true, span: 2 }),
    kind: select(
      { asset: "Asset", liability: "Liability", equity: "Equity", income: "Income", expense: "Expense" },
      { required: true },
    ),
  },
});

const use = (label: string) => lookup(account, { required: true, span: 2, label });

/** The accounts that posting a sale writes to. */
export const postingAccounts = single("postingAccounts", {
  icon: "git-fork",
  fields: {
    receivable: use("Receivable"),
    withheld: use("Tax withheld by customers"),
    sales: use("Sales"),
    returns: use("Sales returns"),
    vat: use("Output VAT"),
  },
});

const CHART = {
  asset: {
    1010: "Cash",
    1020: "Bank",
    1200: "Accounts receivable",
    1300: "Inventory",
    1410: "Input VAT",
    1420: "Tax withheld by customers",
  },
  liability: { 2100: "Accounts payable", 2210: "Output VAT", 2220: "Withholding tax payable" },
  equity: { 3100: "Share capital", 3200: "Retained earnings" },
  income: { 4100: "Sales", 4200: "Sales returns", 4900: "Other income" },
  expense: {
    5100: "Cost of sales",
    6100: "Salaries",
    6200: "Rent",
    6300: "Professional fees",
    6900: "Other expenses",
  },
} as const;

export async function addChartOfAccounts(context: Context): Promise<void> {
  for (const kind of Object.keys(CHART) as (keyof typeof CHART)[]) {
    for (const [code, name] of Object.entries(CHART[kind]))
      await save(context, account, { code, name, kind });
  }
  await save(context, postingAccounts, {
    receivable: "1200",
    withheld: "1420",
    sales: "4100",
    returns: "4200",
    vat: "2210",
  });
}
