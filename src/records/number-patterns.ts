import { updateConfig } from "../access/config.ts";
import type { Context } from "../forms/context.ts";
import { record } from "../forms/definition/declare.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { AnyValues, Numbering } from "../forms/definition/field.ts";
import { select, text } from "../forms/definition/fields.ts";
import { labelOf, singularOf } from "../forms/definition/labels.ts";
import { patternProblem } from "../forms/definition/number-pattern.ts";
import { listSheets, MAX_PAGE } from "./listing/list.ts";
import { refOf } from "./select.ts";
import { readMany } from "./typed.ts";

function numberedFields({
  application,
}: Context): Map<string, { definition: Definition; name: string; numbering: Numbering }> {
  return new Map(
    application.stored
      .filter(({ name, storedAs }) => name === storedAs)
      .flatMap((definition) =>
        Object.entries(definition.fields).flatMap(([name, { numbering }]) =>
          numbering ? [[`${definition.name}.${name}`, { definition, name, numbering }] as const] : [],
        ),
      ),
  );
}

function fieldChoices(_: AnyValues, context: Context): Record<string, string> {
  const { t } = context;
  return Object.fromEntries(
    [...numberedFields(context)].map(([path, { definition, name }]) => [
      path,
      `${singularOf(t, definition)}: ${labelOf(t, definition, "head", name)}`,
    ]),
  );
}

/** By id, so that a pattern stays with a section that is renamed. */
async function sectionChoices({ field }: AnyValues, context: Context): Promise<Record<string, string>> {
  const { definition, numbering } = numberedFields(context).get(String(field)) ?? {};
  const target = numbering?.per ? definition?.fields[numbering.per]?.lookup?.target : undefined;
  const sections = target ? (await listSheets(context, target, { limit: MAX_PAGE })).items.map(refOf) : [];
  return Object.fromEntries(sections.map(({ id, code, name }) => [id, `${code} ${name}`]));
}

const declared = record("numberPattern", {
  icon: "hash",
  access: "admin",
  fields: {
    field: select(fieldChoices, { required: true, span: 2, label: "Number" }),
    section: select(sectionChoices, { span: 2, help: "pattern.allSections" }),
    pattern: text({ required: true, maxLength: 40, span: 2, help: "pattern.help" }),
    reset: select(
      { monthly: "Every month", yearly: "Every year", never: "Never" },
      { required: true, default: "monthly", label: "Starts again" },
    ),
    code: text({ computed: true, hidden: true, maxLength: 120 }),
  },
}).calc(["field", "section"], ["code"], ({ field, section }) => ({
  code: section ? `${field}/${section}` : field,
}));

export const numberPattern = declared
  .on("validate", async ({ context, values, stored, reject }) => {
    const per = numberedFields(context).get(values.field)?.numbering.per;
    const problem = patternProblem(values.pattern, per ? [per] : [], values.reset || undefined);
    if (problem) reject(problem, "pattern");
    const twins = await readMany(context, declared, { where: [["code", "=", values.code]] });
    if (twins.some(({ id }) => id !== stored?.id)) reject("pattern.twice", "section");
  })
  .after(["save", "delete"], ({ context }) =>
    updateConfig(context, "patterns", async () =>
      Object.fromEntries(
        (await readMany(context, declared)).map(({ code, pattern, reset }) => [
          code,
          { pattern, reset: reset || "never" },
        ]),
      ),
    ),
  );
