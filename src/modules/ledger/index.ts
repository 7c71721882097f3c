import type { Module } from "daybook";
import { account, addChartOfAccounts, postingAccounts } from "./account.ts";
import { journal } from "./journal.ts";
import { messages } from "./locales/index.ts";
import { reports } from "./reports.ts";

export const ledger: Module = {
  name: "ledger",
  label: "Ledger",
  definitions: [journal, account, postingAccounts],
  messages,
  reports,
  setUp: addChartOfAccounts,
};
