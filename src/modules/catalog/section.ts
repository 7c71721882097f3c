import type { Ref } from "daybook";
import { type Context, record, sql, text, textArea } from "daybook";

/** A branch of the company. Each has its own series of document numbers. */
export const section = record("section", {
  icon: "building-2",
  fields: {
    code: text({ newOnly: true, maxLength: 12 }),
    name: text({ required: true, span: 3 }),
    address: textArea(),
  },
});

/** The company's oldest section, which new documents start in. */
export async function mainSection({ db, company }: Context): Promise<Ref | undefined> {
  const { rows } =
    await sql<Ref>`select id, code, name from section where company_id = ${company.id} order by id limit 1`.execute(
      db,
    );
  return rows[0];
}
