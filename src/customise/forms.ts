import { form } from "../forms/definition/declare.ts";
import { type Definition, pathOf } from "../forms/definition/definition.ts";
import type { Fields } from "../forms/definition/field.ts";
import { select, text, textArea } from "../forms/definition/fields.ts";
import { pluralOf } from "../forms/definition/labels.ts";
import type { Attributes } from "./customisation.ts";
import { commonAttributes, type FieldType } from "./field-types.ts";
import { customise, isCustomisable } from "./store.ts";

// The dialogs that an admin customises with. Their `module` parameter names the definition.

/** "Delivery date" becomes `deliveryDate`. */
function nameFrom(label: string): string {
  const words =
    label
      .toLowerCase()
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/g) ?? [];
  return words.join(" ").replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
}

export const newField = form("newField", {
  access: "admin",
  layout: { columns: 2 },
  fields: {
    label: text({ required: true, maxLength: 60 }),
    name: text({ required: true, maxLength: 50, help: "customise.nameHelp" }),
    type: select(
      (_, { application, t }) =>
        Object.fromEntries(
          [...application.parts.fieldTypes.values()]
            .filter(({ make }) => make)
            .map(({ name, label }) => [name, t(label)]),
        ),
      { required: true, default: "string" },
    ),
    place: select({ head: "Head", lines: "Lines" }, { required: true, default: "head" }),
    target: select(
      (_, { application, t }) =>
        Object.fromEntries(
          application.stored
            .filter((one) => isCustomisable(one) && one.key)
            .map((one) => [one.name, pluralOf(t, one)]),
        ),
      { label: "Looks up", required: true, span: 2, hidden: ({ type }) => type !== "lookup" },
    ),
    choices: textArea({
      required: true,
      help: "customise.choicesHelp",
      hidden: ({ type }) => type !== "choice",
    }),
  },
})
  .calc(["label"], ["name"], ({ label }) => ({ name: nameFrom(label) }))
  .on("submit", ({ context, params, values: { label, name, type, place, target, choices } }) => {
    const path = pathOf(place || "head", name);
    return customise(context, params.module ?? "", ({ added = [], attributes }) => ({
      added: [...added, { path, type, ...(type === "lookup" && { target }) }],
      attributes: { ...attributes, [path]: { label, ...(type === "choice" && { choices }) } },
    }));
  });

export const attributeFormName = (type: string): string => `${type}Attributes`;

/** The form for one field type's attributes. Its `path` parameter names the field. */
export function attributeFormOf({ name, attributes }: FieldType): Definition {
  const fields: Fields = { ...commonAttributes, ...attributes };
  return form(attributeFormName(name), { access: "admin", layout: { columns: 2 }, fields }).on(
    "submit",
    ({ context, params, values }) => {
      const own: Attributes = Object.fromEntries(
        Object.entries(fields).flatMap(([attribute, { type }]) => {
          const value = values[attribute];
          const isBlank =
            value === null || (type.blank !== undefined && type.compare(value, type.blank) === 0);
          // Without trailing zeros, so that it also suits a field that has fewer decimals.
          return isBlank
            ? []
            : [[attribute, type.column === "numeric" ? String(value) : type.encode(value, context.formats)]];
        }),
      );
      return customise(context, params.module ?? "", ({ attributes }) => ({
        attributes: { ...attributes, [params.path ?? ""]: own },
      }));
    },
  );
}
