import { type Module, save } from "daybook";
import { customer } from "./customer.ts";
import { messages } from "./locales/index.ts";
import { product } from "./product.ts";
import { addSamples } from "./samples.ts";
import { section } from "./section.ts";
import { setUpWizard } from "./set-up-wizard.ts";

export const catalog: Module = {
  name: "catalog",
  label: "Catalogue",
  definitions: [customer, product, section],
  setUp: (context) => save(context, section, { code: "HQ", name: "Head office" }),
  addSamples,
  messages,
  wizards: [setUpWizard],
};
