import type { Context, Ref } from "daybook";
import type { Entry } from "../ledger/posting.ts";

interface Sale extends Pick<Entry, "date" | "section"> {
  readonly number: string;
  readonly customer: Ref | null;
}

/** The head of the journal entry that an invoice or a credit note posts. */
export function entryOf({ t }: Context, message: string, { number, date, section, customer }: Sale): Entry {
  return { source: number, date, section, description: t(message, { customer: customer?.name ?? "" }) };
}
