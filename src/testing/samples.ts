import { choicesOf } from "../forms/choices.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { getField } from "../forms/definition/definition.ts";
import { submissionOf } from "../forms/plain.ts";
import { LINES } from "../forms/protocol.ts";
import { Refusal } from "../forms/refusal.ts";
import type { Cell, Row, Sheet } from "../forms/sheet.ts";
import { listSheets } from "../records/listing/list.ts";
import { open } from "../records/open.ts";
import { saveSheet } from "../records/save.ts";
import { refOf } from "../records/select.ts";
import type { Plain } from "../values/value-type.ts";

/** By the type's name. The texts are of the kind that files damage. */
const TYPICAL: Readonly<Record<string, Plain>> = {
  text: '=ก茶 "x", y',
  multiline: "One, two\nthree",
  rightText: "007",
  date: "2024-02-29",
  month: "2024-02",
  time: "09:30:00",
  colour: "#3451b2",
  boolean: true,
};

async function valueFor(context: Context, cell: Cell, trail: readonly string[]): Promise<Plain | undefined> {
  const { lookup, type, unique, min, max, minLength = 0, maxLength = 64, default: start } = cell.field;
  if (start !== undefined) return undefined;
  if (lookup) {
    const [found] = (await listSheets(context, lookup.target, { limit: 1 })).items;
    if (found || cell.field.required !== true || trail.includes(lookup.target.name))
      return found && refOf(found).code;
    return refOf(await saveSample(context, lookup.target, trail)).code;
  }
  if (cell.field.choices) return choicesOf(cell)?.[0]?.value;
  const typical =
    min ??
    (unique && type.name === "text" ? "sample" : TYPICAL[type.name]) ??
    (max !== undefined && Number(max) < 1 ? max : 1);
  return type.name === "text" ? String(typical).padEnd(minLength, "x").slice(0, maxLength) : typical;
}

async function rowFor(
  context: Context,
  { cells }: Row,
  trail: readonly string[],
): Promise<Record<string, Plain>> {
  const values: Record<string, Plain> = {};
  for (const [name, cell] of cells) {
    const { computed, readOnly, disabled, numbering, files } = cell.field;
    const value =
      computed || readOnly === true || disabled === true || numbering || files
        ? undefined
        : await valueFor(context, cell, trail);
    if (value !== undefined) values[name] = value;
  }
  return values;
}

/** Saves a record with something in every field, and whatever it must look up. What is refused is tried blank. */
export async function saveSample(
  context: Context,
  declared: Definition,
  outer: readonly string[] = [],
): Promise<Sheet> {
  const trail = [...outer, declared.name];
  const { definition, sheet, blankLine } = await open(context, declared);
  const head = await rowFor(context, sheet.head, trail);
  const line = blankLine ? await rowFor(context, blankLine, trail) : {};
  for (;;) {
    const lines = Array.from({ length: blankLine ? Math.max(1, definition.minLines) : 0 }, () => line);
    try {
      return await saveSheet(context, definition, submissionOf(definition, { ...head, lines }));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const [owner, name = ""] = error.problems[0]?.locator.split(".") ?? [];
      const row = owner === LINES ? line : head;
      if (
        !Object.hasOwn(row, name) ||
        getField(definition, owner === LINES ? "lines" : "head", name).required === true
      )
        throw error;
      delete row[name];
    }
  }
}
