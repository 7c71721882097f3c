import { type Context, elevated, list, record, text, textArea } from "daybook";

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
export async function mainSection(context: Context): Promise<string | undefined> {
  return (await list(elevated(context), section, { sort: "id", limit: 1 })).items[0]?.code;
}
