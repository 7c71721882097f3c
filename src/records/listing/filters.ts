import type { Context } from "../../forms/context.ts";
import { type Definition, findField } from "../../forms/definition/definition.ts";
import type { Field } from "../../forms/definition/field.ts";
import { labelOf } from "../../forms/definition/labels.ts";
import type { Comparison } from "../../forms/definition/listeners.ts";
import { refusal } from "../../forms/refusal.ts";
import { calendarMonthRange } from "../../values/calendar.ts";
import { isStorable } from "../../values/text.ts";
import type { Condition } from "./conditions.ts";

export function isFilterable(field: Field | undefined): field is Field {
  return field !== undefined && field.stored !== false && !field.withheld;
}

export function inMonth({ date }: Definition, month: string): Condition[] {
  const [first, last] = calendarMonthRange(month);
  return date
    ? [
        [date, ">=", first],
        [date, "<=", last],
      ]
    : [];
}

/** What is typed above a column: part of a text, or a value, `a..b`, `>a` or `<=b` in the company's formats. */
export function filterOn(
  { formats, t }: Context,
  definition: Definition,
  name: string,
  typed: string,
): Condition[] {
  const text = typed.trim();
  if (text === "") return [];
  if (!isStorable(text)) throw refusal(422, "text.characters");
  if (name === "state" && definition.kind === "document") return [["state", "=", text]];
  const field = findField(definition, "head", name);
  if (!isFilterable(field)) throw refusal(422, "field.unknown", { name });
  if (field.lookup || (field.type.column === "text" && field.type.name !== "month"))
    return [[name, "contains", text]];

  const [, sign = "=", single = ""] = text.match(/^(<=|>=|<>|<|>|=)?(.*)$/s) ?? [];
  const [from = "", to = ""] = text.split("..");
  const bounds = text.includes("..")
    ? [
        [">=", from],
        ["<=", to],
      ]
    : [[sign, single]];
  return bounds.flatMap(([comparison, bound = ""]): Condition[] => {
    if (bound.trim() === "") return [];
    const parsed = field.type.parse(bound.trim(), formats);
    if (!parsed.problem) return [[name, comparison as Comparison, field.type.encode(parsed.value, formats)]];
    throw refusal(422, "list.filter", {
      label: labelOf(t, definition, "head", name),
      problem: t(parsed.problem.code, parsed.problem.params),
    });
  });
}
