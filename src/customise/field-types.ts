import { toChoices } from "../forms/choices.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { Field, Fields } from "../forms/definition/field.ts";
import {
  checkbox,
  colour,
  date,
  image,
  integer,
  lookup,
  quantity,
  select,
  text,
  textArea,
} from "../forms/definition/fields.ts";
import type { Opened } from "../records/open.ts";
import type { Attributes } from "./customisation.ts";

/** A kind of field that an admin can add, and whose attributes they can set. */
export interface FieldType {
  readonly name: string;
  readonly label: string;
  /** Without this, it serves only declared fields that name it as their `fieldType`. */
  make?(target?: Definition): Field | undefined;
  /** What it offers besides label, help, required, read-only, hidden and style. Each field is its own editor. */
  readonly attributes?: Fields;
  /** Turns the attributes that are set into options. By default, each is the option of its name. */
  apply?(attributes: Attributes, field: Field): Partial<Field>;
  /** TSX with a `<Form>` of the attributes, in place of the usual one. */
  dialog?(opened: Opened): object;
}

export const commonAttributes = {
  label: text({ maxLength: 60 }),
  help: text({ maxLength: 120 }),
  required: checkbox(),
  readOnly: checkbox({ label: "Read-only" }),
  hidden: checkbox(),
  style: select({ bold: "Bold", highlighted: "Highlighted", muted: "Muted" }),
};

const maxLength = integer({ label: "Maximum length", min: 1 });
const texts = { maxLength, default: text() };

function applyChoices({ choices, ...rest }: Attributes, field: Field): Partial<Field> {
  const listed = [
    ...new Set(
      String(choices ?? "")
        .split("\n")
        .map((line) => line.trim()),
    ),
  ].filter(Boolean);
  const declared = Array.isArray(field.choices) ? field.choices : [];
  const kept = toChoices(listed).map(
    (choice) => declared.find(({ value }) => value === choice.value) ?? choice,
  );
  return { ...(rest as Partial<Field>), ...(kept.length > 0 && { choices: kept }) };
}

export const standardFieldTypes: readonly FieldType[] = [
  { name: "string", label: "Short text", make: () => text(), attributes: texts },
  { name: "text", label: "Long text", make: () => textArea(), attributes: texts },
  { name: "number", label: "Number", make: () => quantity(), attributes: { default: quantity() } },
  { name: "date", label: "Date", make: () => date(), attributes: { default: date() } },
  { name: "boolean", label: "Yes or no", make: () => checkbox(), attributes: { default: checkbox() } },
  { name: "colour", label: "Colour", make: () => colour(), attributes: { default: colour() } },
  { name: "image", label: "Picture", make: () => image({ span: 2 }) },
  {
    name: "choice",
    label: "Choice",
    make: () => select([]),
    attributes: { default: text(), choices: textArea({ help: "customise.choicesHelp" }) },
    apply: applyChoices,
  },
  {
    name: "lookup",
    label: "Lookup",
    make: (target) => (target?.key ? lookup(target, { span: 2 }) : undefined),
    attributes: { default: text() },
  },
  { name: "other", label: "Other" },
];

const BY_VALUE_TYPE: Readonly<Record<string, string>> = {
  text: "string",
  multiline: "text",
  date: "date",
  boolean: "boolean",
  colour: "colour",
  lookup: "lookup",
};

export function typeNameOf({ fieldType, type, choices, control }: Field): string {
  if (fieldType) return fieldType;
  if (choices) return Array.isArray(choices) && type.name === "text" ? "choice" : "other";
  if (control === "password") return "other";
  return (
    BY_VALUE_TYPE[type.name] ?? (type.column === "numeric" || type.name === "integer" ? "number" : "other")
  );
}
