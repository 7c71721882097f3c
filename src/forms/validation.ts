import type { Formats } from "../values/formats.ts";
import type { Problem } from "../values/problem.ts";
import { choicesOf, loadChoices } from "./choices.ts";
import { pathOf } from "./definition/definition.ts";
import type { Field } from "./definition/field.ts";
import { isHeard } from "./definition/listeners.ts";
import type { Entering } from "./entering.ts";
import { stateOf } from "./field-state.ts";
import { atCell, notify, toProblem } from "./notify.ts";
import { LINES } from "./protocol.ts";
import { AS_FOUND, type Cell, problemsOf, type Row, rowsOf, scopeOf } from "./sheet.ts";

const BOUNDS = [
  ["min", -1],
  ["max", 1],
] as const;

export function maxLengthOf(field: Field): number {
  // A unique text is indexed, and an index entry holds about 2,700 bytes.
  return field.maxLength ?? (field.unique ? 64 : field.control === "textarea" ? 10_000 : 500);
}

function brokenRule(cell: Cell, formats: Formats): Problem | undefined {
  const { field, value } = cell;
  const { type, minLength = 0 } = field;
  // What is stored stays valid when a function no longer offers it.
  const choices = cell.changedAt === AS_FOUND && cell.choices ? undefined : choicesOf(cell);
  if (typeof value === "string" && type.column === "text") {
    const [length, limit] = [[...value].length, maxLengthOf(field)];
    if (length > limit) return { code: "rule.maxLength", params: { limit, length } };
    if (length < minLength) return { code: "rule.minLength", params: { limit: minLength, length } };
  }
  if (choices && ![value].flat().every((chosen) => choices.some((choice) => choice.value === chosen))) {
    return { code: "rule.choice", params: { choices: choices.map((choice) => choice.value).join(", ") } };
  }
  for (const [rule, beyond] of field.min === undefined && field.max === undefined ? [] : BOUNDS) {
    const bound = field[rule] === undefined ? undefined : type.decode(field[rule]);
    if (bound && !bound.problem && Math.sign(type.compare(value, bound.value)) === beyond) {
      return { code: `rule.${rule}`, params: { limit: type.format(bound.value, formats) } };
    }
  }
  return undefined;
}

/** Checks what a cell holds. A blank is left alone: it only matters once the form is submitted. */
export async function validateCell(entering: Entering, row: Row, cell: Cell): Promise<void> {
  const { context, sheet } = entering;
  if (cell.problem || cell.value === null || cell.value === undefined) return;
  const verdict =
    brokenRule(cell, context.formats) ??
    (cell.field.validate && (await cell.field.validate(cell.value, context)));
  const refuse = (reason: string | Problem): void => {
    cell.problem ??= toProblem(reason);
  };
  if (verdict) refuse(verdict);
  else if (
    cell.changedAt !== AS_FOUND &&
    isHeard(sheet.definition, pathOf(scopeOf(row), cell.name), "validateValue")
  ) {
    await notify(entering, "validateValue", { ...atCell(row, cell), refuse });
  }
}

/** Checks every cell and then, if they are all sound, the form as a whole. */
export async function validateSheet(entering: Entering): Promise<void> {
  const { sheet, context } = entering;
  await loadChoices(sheet, context);
  for (const row of rowsOf(sheet)) {
    for (const cell of row.cells.values()) {
      await validateCell(entering, row, cell);
      if (cell.problem || (cell.value !== null && cell.value !== false)) continue;
      const { required, hidden, disabled } = stateOf(sheet, row, cell);
      const isUnseen =
        cell.field.customKey && sheet.view.custom?.includes(pathOf(scopeOf(row), cell.name)) === false;
      if (required && !hidden && !disabled && !isUnseen) cell.problem = { code: "rule.required" };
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
  if (problemsOf(sheet).length === 0) await notify(entering, "validate", {});
}
