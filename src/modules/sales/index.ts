import { join } from "node:path";
import type { Module } from "daybook";
import { creditNote, creditNotesOf } from "./credit-note.ts";
import { invoice } from "./invoice.ts";
import { messages } from "./locales/index.ts";
import { reports } from "./reports.ts";
import { addSamples } from "./samples.ts";
import { widgets } from "./widgets.tsx";

const guardedInvoice = invoice.before("cancel", async ({ context, values, reject }) => {
  const [note] = await creditNotesOf(context, values.number);
  if (note) reject({ code: "invoice.credited", params: { number: note.number } });
});

export const sales: Module = {
  name: "sales",
  label: "Sales",
  definitions: [guardedInvoice, creditNote],
  messages,
  reports,
  widgets,
  assets: [join(import.meta.dir, "sales.css")],
  addSamples,
};
