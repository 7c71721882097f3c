import type { Module } from "daybook";
import { creditNote, creditNotesOf } from "./credit-note.ts";
import { invoice } from "./invoice.ts";
import { en } from "./locales/en.ts";
import { addSamples } from "./samples.ts";

const guardedInvoice = invoice.before("cancel", async ({ context, values, reject }) => {
  const [note] = await creditNotesOf(context, values.number);
  if (note) reject({ code: "invoice.credited", params: { number: note.number } });
});

export const sales: Module = {
  name: "sales",
  label: "Sales",
  definitions: [guardedInvoice, creditNote],
  messages: { en },
  addSamples,
};
