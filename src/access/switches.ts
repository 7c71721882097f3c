import { record } from "../forms/definition/declare.ts";
import { select } from "../forms/definition/fields.ts";
import { readMany } from "../records/typed.ts";
import { updateConfig } from "./config.ts";
import { subjectChoices } from "./subjects.ts";

const declared = record("moduleSwitch", {
  label: "Module switch",
  plural: "Module switches",
  icon: "toggle-right",
  access: "admin",
  key: "module",
  fields: {
    module: select((_, context) => subjectChoices(context), { span: 2 }),
    position: select(
      { on: "On", hidden: "Hidden from the menu", off: "Off" },
      { required: true, default: "off" },
    ),
  },
});

export const moduleSwitch = declared.after(["save", "copy", "delete"], ({ context }) =>
  updateConfig(context, "switches", async () =>
    Object.fromEntries(
      (await readMany(context, declared)).flatMap(({ module, position }) =>
        position === "off" || position === "hidden" ? [[module, position]] : [],
      ),
    ),
  ),
);
