import type { Module } from "daybook";
import { account, addChartOfAccounts, postingAccounts } from "./account.ts";
import { journal } from "./journal.ts";
import { en } from "./locales/en.ts";

export const ledger: Module = {
  name: "ledger",
  label: "Ledger",
  definitions: [journal, account, postingAccounts],
  messages: { en },
  setUp: addChartOfAccounts,
};
