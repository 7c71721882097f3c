import { expect, test } from "bun:test";
import { application, autoNumber, date, document, integer, record, save, text, transition } from "daybook";
import { books, customer, invoice, product } from "daybook/books";
import { booksSite, startSite } from "../support/site.ts";

async function postedInvoice({ context }) {
  await save(context, customer, { code: "C", name: "Customer" });
  await save(context, product, { code: "P", name: "Product", price: "10", vatRate: "7" });
  return transition(
    context,
    invoice,
    "post",
    await save(context, invoice, { customer: "C", lines: [{ product: "P", qty: 3 }] }),
  );
}

/** For the definitions whose rules a made-up record would break. */
const SAMPLES = {
  journal: () => ({
    description: "Rent",
    lines: [
      { account: "6200", debit: "9" },
      { account: "1020", credit: "9" },
    ],
  }),
  creditNote: async (admin) => ({ invoice: (await postedInvoice(admin)).number }),
};

const shipped = books.stored.filter(({ access }) => !access);

test.each(shipped.map((definition) => [definition.name, definition]))(
  "%s passes the kit's check",
  async (name, definition) => {
    expect(await (await booksSite()).check(definition, { sample: SAMPLES[name] })).toEqual([]);
  },
);

test("the check reports what is untranslated, unstable, lost in a file, or refused", async () => {
  const drifting = document("drifting", {
    fields: { number: autoNumber("D{###}"), visits: integer(), day: date() },
  }).before("save", ({ values, set }) => set({ visits: values.visits + 1 }));
  const picky = record("picky", { fields: { code: text({ validate: () => "Never." }) } });
  const messages = {
    th: { Drifting: "ลอย", Driftings: "ลอย", "label.drifting.day": "วัน", "label.drifting.dya": "วัน" },
  };
  const site = await startSite(
    application({ modules: [{ name: "faulty", label: "Faulty", definitions: [drifting, picky], messages }] }),
  );
  expect(await site.check(drifting)).toEqual([
    '"Visits" has no words in th.',
    'The message "label.drifting.dya" is for no field.',
    'Saving it again changes "visits" from "2" to "3".',
    expect.stringContaining("Export and import change a record"),
  ]);
  expect(await site.check(picky, { languages: [] })).toEqual([
    expect.stringMatching(/give the check a "sample".*picky.code: Never/),
  ]);
  expect(await site.check(customer)).toEqual([`Add "customer" to a module's definitions.`]);
});
