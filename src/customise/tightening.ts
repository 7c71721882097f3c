import type { Field } from "../forms/definition/field.ts";
import { maxLengthOf } from "../forms/validation.ts";

type Judge = (declared: Field, wanted: Field) => boolean;

const always: Judge = () => true;

/** A blank that is hidden or locked is not asked for, so that would let a required field go empty. */
const mayLock: Judge = (_, { required, default: start, numbering, lookup, type }) =>
  !required ||
  !!numbering ||
  typeof start === "function" ||
  (start !== undefined && (!!lookup || !type.decode(start).problem));

function isWithin(bound: "min" | "max"): Judge {
  return ({ type, [bound]: declared }, { [bound]: wanted }) => {
    const [before, after] = [type.decode(declared ?? ""), type.decode(wanted ?? "")];
    if (after.problem || declared === undefined) return !after.problem;
    return !before.problem && type.compare(after.value, before.value) * (bound === "min" ? 1 : -1) >= 0;
  };
}

/** The options that a customisation may set, each with whether its value keeps every rule that the code declares. */
const JUDGES: Readonly<Record<string, Judge>> = {
  ...{ label: always, help: always, class: always, before: always, after: always, validate: always },
  required: (_, wanted) => wanted.required === true,
  readOnly: (declared, wanted) => wanted.readOnly === true && mayLock(declared, wanted),
  hidden: (declared, wanted) => wanted.hidden === true && mayLock(declared, wanted),
  maxLength: (declared, { maxLength = 0 }) => maxLength > 0 && maxLength <= maxLengthOf(declared),
  minLength: ({ minLength = 0 }, wanted) => (wanted.minLength ?? 0) >= minLength,
  min: isWithin("min"),
  max: isWithin("max"),
  choices: ({ choices, customKey }, wanted) =>
    Array.isArray(wanted.choices) &&
    (!!customKey ||
      wanted.choices.every(
        ({ value }) => Array.isArray(choices) && choices.some((choice) => choice.value === value),
      )),
  default: (
    { computed, readOnly, disabled, hidden, numbering, lookup, type },
    { default: start = "", choices },
  ) =>
    !(computed || readOnly || disabled || hidden || numbering || typeof start === "function") &&
    (!!lookup || !type.decode(start).problem) &&
    (!Array.isArray(choices) || choices.some(({ value }) => value === start)),
};

/** A field with those changes that loosen nothing, and the names of the others. */
export function tightened(declared: Field, changes: Partial<Field>): { field: Field; refused: string[] } {
  const refused: string[] = [];
  let field = declared;
  // Locking depends on the rest, and a default on the choices.
  const rank = (name: string): number => ["default", "readOnly", "hidden"].indexOf(name);
  for (const [name, value] of Object.entries(changes).sort(([a], [b]) => rank(a) - rank(b))) {
    const wanted = { ...field, [name]: value };
    if (Object.hasOwn(JUDGES, name) && JUDGES[name]?.(declared, wanted)) field = wanted;
    else refused.push(name);
  }
  if (field.hidden !== declared.hidden && field.required) field = { ...field, readOnly: true };
  if (changes.validate) {
    field = {
      ...field,
      validate: async (value, context) =>
        (await declared.validate?.(value, context)) || changes.validate?.(value, context),
    };
  }
  return { field, refused };
}
