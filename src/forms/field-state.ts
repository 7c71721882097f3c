import type { Dynamic, Field } from "./definition/field.ts";
import { isNew } from "./definition/life-cycle.ts";
import { type Cell, type Row, type Sheet, valuesSeenFrom } from "./sheet.ts";

export interface FieldState {
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly disabled: boolean;
  readonly hidden: boolean;
}

const dynamic = new WeakMap<Field, boolean>();

function hasFunctions(field: Field): boolean {
  return Object.entries(field).some(
    ([name, option]) => typeof option === "function" && name !== "default" && name !== "validate",
  );
}

/** Whether any of its options is a function of the form's values. Every answer asks this of every cell. */
export function isDynamic(field: Field): boolean {
  return dynamic.getOrInsertComputed(field, hasFunctions);
}

/** An option's value for the sheet as it now stands. */
export function optionIn<T extends string | number | boolean>(
  sheet: Sheet,
  row: Row,
  option?: Dynamic<T>,
): T | undefined {
  return typeof option === "function" ? option(valuesSeenFrom(sheet, row)) : option;
}

export function stateOf(sheet: Sheet, row: Row, { field }: Cell): FieldState {
  const is = (option?: Dynamic<boolean>): boolean => optionIn(sheet, row, option) ?? false;
  const { lock } = sheet.view;
  return {
    required: is(field.required),
    readOnly:
      lock === "readOnly" ||
      is(field.computed) ||
      is(field.readOnly) ||
      (is(field.newOnly) && !isNew(sheet.stored)),
    disabled: lock === "disabled" || is(field.disabled),
    hidden: is(field.hidden),
  };
}

export function isLocked(sheet: Sheet, row: Row, cell: Cell): boolean {
  const { readOnly, disabled } = stateOf(sheet, row, cell);
  return readOnly || disabled;
}
