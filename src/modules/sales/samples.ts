import { addDays, type Context, list, save, transition } from "daybook";
import { customer } from "../catalog/customer.ts";
import { product } from "../catalog/product.ts";
import { invoice } from "./invoice.ts";

const INVOICES = 120;
const UNPOSTED = 12;
const DAYS = 180;

/** Picks from a list, in the same sequence on every machine. */
function picker(): <T>(choices: readonly T[]) => T {
  let state = 20_250_315;
  return (choices) => {
    state = (state * 48_271) % 2_147_483_647;
    const choice = choices[state % choices.length];
    if (choice === undefined) throw new Error("There is nothing to pick from");
    return choice;
  };
}

export async function addSamples(context: Context): Promise<void> {
  const pick = picker();
  const customers = (await list(context, customer)).items;
  const products = (await list(context, product)).items;

  for (let index = 1; index <= INVOICES; index++) {
    const sold = new Set(Array.from({ length: pick([1, 2, 3, 3, 4, 5, 8]) }, () => pick(products).code));
    const saved = await save(context, invoice, {
      customer: pick(customers).code,
      section: pick(["HQ", "HQ", "HQ", "CM"]),
      date: addDays(context.formats.workingDate, Math.floor(((index - INVOICES) * DAYS) / INVOICES)),
      reference: pick([`PO-${4100 + index * 7}`, `PO-${900 + index}`, ""]),
      lines: [...sold].map((code) => {
        const isService = code.startsWith("SVC");
        return {
          product: code,
          qty: pick(isService ? [1, 2] : [1, 2, 4, 5, 10, 12, 24]),
          discount: pick([0, 0, 0, 5, 10]),
          whtRate: isService ? 3 : 0,
        };
      }),
    });
    if (index <= INVOICES - UNPOSTED) await transition(context, invoice, "post", saved);
  }
}
