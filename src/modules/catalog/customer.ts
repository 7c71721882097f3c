import { record, text, textArea } from "daybook";

export const customer = record("customer", {
  icon: "users",
  fields: {
    code: text({ newOnly: true }),
    name: text({ required: true, span: 2 }),
    taxId: text({ label: "Tax ID", maxLength: 30 }),
    address: textArea(),
  },
  list: { search: ["taxId"] },
});
