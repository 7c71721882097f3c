import { companySettings, list, newCompany, type Wizard } from "daybook";
import { customer } from "./customer.ts";
import { product } from "./product.ts";
import { section } from "./section.ts";

export const setUpWizard: Wizard = {
  name: "company",
  label: "Set up a company",
  start: "setUp.start",
  end: "setUp.end",
  steps: [
    {
      label: "Company",
      text: "setUp.company",
      definition: newCompany,
      isRequired: true,
      open: () => ({ params: { next: "/wizards/company/2" } }),
    },
    {
      label: "Company settings",
      text: "setUp.settings",
      definition: companySettings,
      open: async (context) => ({ id: (await list(context, companySettings)).items[0]?.id }),
    },
    {
      label: "Section",
      text: "setUp.section",
      definition: section,
      open: async (context) => ({ id: (await list(context, section, { sort: "id" })).items[0]?.id }),
    },
    { label: "Customer", text: "setUp.customer", definition: customer },
    {
      label: "Product",
      text: "setUp.product",
      definition: product,
      validate: async (context) =>
        (await list(context, product, { limit: 1 })).items.length === 0 && "setUp.noProduct",
    },
  ],
};
