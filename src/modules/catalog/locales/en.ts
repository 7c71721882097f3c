export const en = {
  "setUp.start":
    "This adds a company and gets it ready for its first invoice. You can change everything later.",
  "setUp.company": "Users type the code when they sign in. The next steps are in the new company.",
  "setUp.settings": "These go on printed documents, and decide how dates and numbers are typed.",
  "setUp.section": "Every document belongs to a section. This is the first; add branches later.",
  "setUp.customer": "Add a first customer, or leave this blank.",
  "setUp.product": "Add something that you sell.",
  "setUp.noProduct": "An invoice needs a product. Add one here.",
  "setUp.end": "The company is ready, with a chart of accounts. Add its users under Administration.",
  "customer.invoices": "Invoices",
  "customer.newInvoice": "New invoice",
};
