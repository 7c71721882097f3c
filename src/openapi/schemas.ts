import type { Context } from "../forms/context.ts";
import { orderedSteps } from "../forms/definition/calc-order.ts";
import type { Definition, Scope } from "../forms/definition/definition.ts";
import { everyField, hasLines } from "../forms/definition/definition.ts";
import type { Field } from "../forms/definition/field.ts";
import { labelOf } from "../forms/definition/labels.ts";
import { statesOf } from "../forms/definition/life-cycle.ts";
import { LINES, MAX_LINES } from "../forms/protocol.ts";
import { maxLengthOf } from "../forms/validation.ts";

export type Schema = Readonly<Record<string, unknown>>;

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

export const object = (properties: Record<string, Schema>, required = Object.keys(properties)): Schema => ({
  type: "object",
  properties,
  required,
});

export const STRING = { type: "string" };
export const INTEGER = { type: "integer" };

/** By the name of the value's type. Any other is a string. */
const SHAPES: Readonly<Record<string, Schema>> = {
  boolean: { type: "boolean" },
  integer: INTEGER,
  date: { format: "date" },
  month: { pattern: "^\\d{4}-\\d\\d$" },
  time: { pattern: "^\\d\\d:\\d\\d(:\\d\\d)?$" },
  selection: { description: "Choices, with commas between them" },
  file: { description: "The value that an upload gave" },
};

function fieldSchema(field: Field, title: string): Schema {
  const { type, lookup, choices, computed, readOnly, disabled, control } = field;
  const shape =
    type.column === "numeric"
      ? { pattern: "^-?\\d+(\\.\\d+)?$", description: "A decimal" }
      : SHAPES[type.name];
  const isText = type.blank === "";
  return {
    title,
    ...shape,
    type: [shape?.type ?? "string", "null"],
    ...(lookup && { description: `The ${lookup.target.key} of one ${lookup.target.name}` }),
    ...(isText && { maxLength: maxLengthOf(field) }),
    ...(isText && Array.isArray(choices) && { enum: [...choices.map(({ value }) => value), "", null] }),
    ...((computed || readOnly === true || disabled === true) && { readOnly: true }),
    ...(control === "password" && { writeOnly: true }),
  };
}

function rowOf(
  { t }: Context,
  definition: Definition,
  scope: Scope,
): { properties: Record<string, Schema>; needed: string[] } {
  const own = everyField(definition).filter((place) => place.scope === scope && !place.field.withheld);
  const derived = orderedSteps(definition).flatMap(({ writes }) => writes);
  return {
    properties: Object.fromEntries(
      own.map(({ name, field }) => [name, fieldSchema(field, labelOf(t, definition, scope, name))]),
    ),
    needed: own
      .filter(
        ({ path, field }) =>
          field.required === true && field.default === undefined && !derived.includes(path),
      )
      .map(({ name }) => name),
  };
}

/** `NAME` as it is read, `NAME.head` as it is listed, and `NAME.new` and `NAME.change` as they are sent. */
export function schemasOf(context: Context, definition: Definition): Record<string, Schema> {
  const { name, kind, minLines } = definition;
  const [head, line] = [rowOf(context, definition, "head"), rowOf(context, definition, "lines")];
  const state = kind === "document" ? { state: { ...STRING, enum: statesOf(definition) } } : undefined;
  const stored = {
    id: INTEGER,
    version: INTEGER,
    ...state,
    ...(state && { amends: INTEGER }),
    ...head.properties,
  };
  const linesNeeding = (needed: string[]): Record<string, Schema> =>
    hasLines(definition)
      ? {
          lines: {
            type: "array",
            maxItems: MAX_LINES,
            items: object({ key: STRING, ...line.properties }, needed),
          },
        }
      : {};
  return {
    [name]: object({ ...stored, ...linesNeeding(["key"]) }, ["id", "version"]),
    [`${name}.head`]: object(stored, ["id", "version"]),
    [`${name}.new`]: object({ ...state, ...head.properties, ...linesNeeding(line.needed) }, [
      ...head.needed,
      ...(minLines > 0 ? [LINES] : []),
    ]),
    [`${name}.change`]: object({ version: INTEGER, ...state, ...head.properties, ...linesNeeding([]) }, [
      "version",
    ]),
  };
}
