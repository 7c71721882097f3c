import { updateConfig } from "../access/config.ts";
import { record } from "../forms/definition/declare.ts";
import { month, text } from "../forms/definition/fields.ts";
import { readMany } from "./typed.ts";

const declared = record("closedPeriod", {
  icon: "calendar-x",
  access: "admin",
  key: "month",
  fields: { month: month({ help: "period.help" }), note: text({ span: 3 }) },
  list: { sort: "-month" },
});

export const closedPeriod = declared.after(["save", "copy", "delete"], ({ context }) =>
  updateConfig(context, "closedMonths", async () =>
    (await readMany(context, declared)).flatMap(({ month }) => month ?? []),
  ),
);
