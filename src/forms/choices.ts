import type { Context } from "./context.ts";
import type { Choice, Choices } from "./definition/field.ts";
import { type Cell, type Row, rowsOf, type Sheet, valuesSeenFrom } from "./sheet.ts";

export function toChoices(choices: Choices): Choice[] {
  return Array.isArray(choices)
    ? choices.map((value) => ({ value, label: value }))
    : Object.entries(choices).map(([value, label]) => ({ value, label: String(label) }));
}

/** A cell's choices. Those that come from a function are known once `loadChoices` has run. */
export function choicesOf({ field, choices }: Cell): readonly Choice[] | undefined {
  return typeof field.choices === "function" ? choices : field.choices;
}

export async function loadChoices(
  sheet: Sheet,
  context: Context,
  rows: readonly Row[] = rowsOf(sheet),
): Promise<void> {
  for (const row of rows) {
    for (const cell of row.cells.values()) {
      const { choices } = cell.field;
      if (typeof choices === "function")
        cell.choices = toChoices(await choices(valuesSeenFrom(sheet, row), context));
    }
  }
}
