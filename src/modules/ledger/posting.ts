import { type Context, type Decimal, elevated, type Ref, read, readMany, save, transition } from "daybook";
import { postingAccounts } from "./account.ts";
import { journal } from "./journal.ts";

type Use = keyof typeof postingAccounts.fields;

export interface Entry {
  readonly source: string;
  readonly date: string | null;
  readonly section: Ref | null;
  readonly description: string;
}

async function saveAndPost(
  context: Context,
  entry: Entry,
  lines: readonly { account: Ref | null; debit: Decimal | null; credit: Decimal | null }[],
): Promise<string> {
  const saved = await save(context, journal, {
    ...entry,
    description: entry.description.slice(0, 400),
    lines,
  });
  await transition(context, journal, "post", saved);
  return saved.number;
}

/** Posts a document's entry and returns its number. A positive amount is a debit, and a negative one a credit. */
export async function postEntry(
  user: Context,
  entry: Entry,
  amounts: Readonly<Partial<Record<Use, Decimal>>>,
): Promise<string> {
  const context = elevated(user);
  const [accounts] = await readMany(context, postingAccounts);
  const all = Object.entries(amounts) as [Use, Decimal][];
  const moving = all.filter(([, amount]) => !amount.eq(0));
  // A document for nothing still gets its entry.
  const lines = (moving.length > 0 ? moving : all.slice(0, 2)).map(([use, amount]) => ({
    account: accounts?.[use] ?? null,
    debit: amount.gt(0) ? amount : null,
    credit: amount.lt(0) ? amount.neg() : null,
  }));
  return saveAndPost(context, entry, lines);
}

/** Posts the opposite of an entry, on the same date. The entry itself stays as it was. */
export async function reverseEntry(user: Context, { id }: Ref): Promise<string> {
  const context = elevated(user);
  const { source, date, section, number, lines } = await read(context, journal, id);
  const opposite = lines.map(({ account, debit, credit }) => ({
    account,
    debit: credit.gt(0) ? credit : null,
    credit: debit.gt(0) ? debit : null,
  }));
  return saveAndPost(
    context,
    { source, date, section, description: context.t("journal.reversal", { number }) },
    opposite,
  );
}
