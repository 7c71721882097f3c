import { form } from "./declare.ts";
import { type Definition, getField, perDefinition } from "./definition.ts";
import type { Field } from "./field.ts";
import { date, workingDate } from "./fields.ts";

type PromptName = "copy" | "rename" | "issue";

export function waitingFieldOf({ fields }: Definition): string | undefined {
  return Object.keys(fields).find((name) => fields[name]?.numbering?.mayWait);
}

/** The field as a question by itself, free of what ties it to the others. */
function asked(definition: Definition, name: string, changes: Partial<Field> = {}): [string, Field] {
  const {
    type,
    control,
    label,
    required,
    lookup,
    numbering,
    maxLength,
    minLength,
    default: start,
  } = getField(definition, "head", name);
  const question = { type, control, maxLength, minLength, default: start, required: required === true };
  const help = numbering ? "prompt.nextNumber" : undefined;
  return [
    name,
    {
      ...question,
      label: typeof label === "string" ? label : undefined,
      help,
      lookup: lookup && { ...lookup, fill: {} },
      ...changes,
    },
  ];
}

/** The small forms that a record's actions ask with. They follow the rights of the record. */
export const promptsOf = perDefinition((definition): Partial<Record<PromptName, Definition>> => {
  const { kind, key, date: dateField } = definition;
  if (kind === "form" || kind === "single") return {};
  const prompt = (suffix: string, fields: [string, Field][]): Definition => ({
    ...form(definition.name + suffix, { fields: Object.fromEntries(fields), layout: { columns: 1 } }),
    storedAs: definition.storedAs,
    access: definition.name,
  });
  const typedKey = key && !getField(definition, "head", key).computed ? key : undefined;
  const section = key && getField(definition, "head", key).numbering?.per;
  const copied = [typedKey, dateField, section].flatMap((name) => (name ? [asked(definition, name)] : []));
  return {
    ...(typedKey &&
      definition.access !== "admin" && {
        rename: prompt("Rename", [asked(definition, typedKey, { required: true, help: undefined })]),
      }),
    ...(copied.length > 0 && { copy: prompt("Copy", copied) }),
    ...(waitingFieldOf(definition) && {
      issue: prompt("Issue", [["date", date({ required: true, default: workingDate })]]),
    }),
  };
});
