import { linkTo, record, text, textArea } from "daybook";

export const customer = record("customer", {
  icon: "users",
  fields: {
    code: text({ newOnly: true }),
    name: text({ required: true, span: 2 }),
    taxId: text({ label: "Tax ID", maxLength: 30 }),
    address: textArea(),
  },
  card: {
    links: ({ code }, { application }) =>
      application.definitions.has("invoice")
        ? [
            {
              label: "customer.invoices",
              href: linkTo({ name: "invoice" }, undefined, { "f.customer": code, month: "all" }),
            },
            {
              label: "customer.newInvoice",
              href: linkTo({ name: "invoice" }, "new", { "with.customer": code }),
            },
          ]
        : [],
  },
  list: { search: ["taxId"] },
});
