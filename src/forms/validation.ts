import type { Formats } from "../values/formats.ts";
import type { Problem } from "../values/problem.ts";
import type { Context } from "./context.ts";
import type { Field, Verdict } from "./field.ts";
import { stateOf } from "./field-state.ts";
import { notify } from "./listeners.ts";
import { LINES } from "./protocol.ts";
import { type Cell, problemsOf, rowsOf, type Sheet } from "./sheet.ts";

export function maxLengthOf(field: Field): number {
  // A unique text is indexed, and an index entry holds about 2,700 bytes.
  return field.maxLength ?? (field.unique ? 64 : field.control === "textarea" ? 10_000 : 500);
}

export function toProblem(verdict: Verdict): Problem | undefined {
  return typeof verdict === "string" ? { code: verdict } : verdict || undefined;
}

function brokenRule({ field, value }: Cell, formats: Formats): Problem | undefined {
  const { type, minLength = 0, choices } = field;
  if (typeof value === "string" && type.column === "text") {
    const [length, limit] = [[...value].length, maxLengthOf(field)];
    if (length > limit) return { code: "rule.maxLength", params: { limit, length } };
    if (length < minLength) return { code: "rule.minLength", params: { limit: minLength, length } };
  }
  if (choices && !choices.some((choice) => choice.value === value)) {
    return { code: "rule.choice", params: { choices: choices.map((choice) => choice.value).join(", ") } };
  }
  for (const [rule, beyond] of [
    ["min", -1],
    ["max", 1],
  ] as const) {
    const bound = field[rule] === undefined ? undefined : type.decode(field[rule]);
    if (bound && !bound.problem && Math.sign(type.compare(value, bound.value)) === beyond) {
      return { code: `rule.${rule}`, params: { limit: type.format(bound.value, formats) } };
    }
  }
  return undefined;
}

/** Checks what a cell holds. A blank is left alone: it only matters once the form is submitted. */
export async function validateCell(cell: Cell, context: Context): Promise<void> {
  if (cell.problem || cell.value === null || cell.value === undefined) return;
  cell.problem = brokenRule(cell, context.formats);
  if (!cell.problem && cell.field.validate)
    cell.problem = toProblem(await cell.field.validate(cell.value, context));
}

/** Checks every cell and then, if they are all sound, the form as a whole. */
export async function validateSheet(sheet: Sheet, context: Context): Promise<void> {
  for (const row of rowsOf(sheet)) {
    for (const cell of row.cells.values()) {
      await validateCell(cell, context);
      if (cell.problem || (cell.value !== null && cell.value !== false)) continue;
      const { required, hidden, disabled } = stateOf(sheet, row, cell);
      if (required && !hidden && !disabled) cell.problem = { code: "rule.required" };
    }
  }
  const { minLines } = sheet.definition;
  if (sheet.lines.length < minLines) {
    sheet.problems.push({
      locator: LINES,
      code: minLines === 1 ? "lines.none" : "lines.few",
      params: { minLines },
    });
  }
  if (problemsOf(sheet).length === 0) await notify(sheet, context, "validate", {});
}
