import { updateConfig } from "../access/config.ts";
import type { Context } from "../forms/context.ts";
import { record } from "../forms/definition/declare.ts";
import { type Definition, everyField } from "../forms/definition/definition.ts";
import type { AnyValues, Lookup } from "../forms/definition/field.ts";
import { multiSelect, select } from "../forms/definition/fields.ts";
import { labelOf, singularOf } from "../forms/definition/labels.ts";
import { readMany } from "../records/typed.ts";

/** Every lookup of a stored definition, by `definition.path`. */
function lookupsOf({ application, t }: Context): Map<string, { label: string; lookup: Lookup }> {
  const own = (definition: Definition) =>
    everyField(definition).flatMap(({ scope, name, path, field: { lookup } }) => {
      const label = `${singularOf(t, definition)}: ${labelOf(t, definition, scope, name)}`;
      return lookup ? [[`${definition.name}.${path}`, { label, lookup }] as const] : [];
    });
  return new Map(application.stored.filter(({ access }) => !access).flatMap(own));
}

function fieldChoices({ lookup }: AnyValues, context: Context): Record<string, string> {
  const target = lookupsOf(context).get(String(lookup))?.lookup.target;
  return Object.fromEntries(
    Object.keys(target?.fields ?? {}).map((name) => [
      name,
      target ? labelOf(context.t, target, "head", name) : name,
    ]),
  );
}

const declared = record("namecard", {
  icon: "id-card",
  access: "admin",
  key: "lookup",
  fields: {
    lookup: select(
      (_, context) => Object.fromEntries([...lookupsOf(context)].map(([path, { label }]) => [path, label])),
      { span: 2, maxLength: 120 },
    ),
    template: select(
      (_, { application, t }) =>
        Object.fromEntries([...application.parts.cards.values()].map(({ name, label }) => [name, t(label)])),
      { span: 2 },
    ),
    fields: multiSelect(fieldChoices, { span: 2 }),
  },
});

export const namecard = declared.after(["save", "copy", "delete"], ({ context }) =>
  updateConfig(context, "cards", async () =>
    Object.fromEntries(
      (await readMany(context, declared)).map(({ lookup, template, fields }) => [
        lookup,
        { template: template || undefined, fields: fields.length > 0 ? fields : undefined },
      ]),
    ),
  ),
);
