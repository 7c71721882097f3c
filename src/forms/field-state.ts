import type { Dynamic, Field } from "./field.ts";
import { type Cell, type Row, type Sheet, valuesOf } from "./sheet.ts";

export interface FieldState {
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly disabled: boolean;
  readonly hidden: boolean;
}

const DYNAMIC_OPTIONS = ["label", "required", "readOnly", "disabled", "hidden"] as const;

export function isDynamic(field: Field): boolean {
  return DYNAMIC_OPTIONS.some((option) => typeof field[option] === "function");
}

/** An option's value for the sheet as it now stands. */
export function optionIn<T extends string | boolean>(
  sheet: Sheet,
  row: Row,
  option?: Dynamic<T>,
): T | undefined {
  if (typeof option !== "function") return option;
  return option(row === sheet.head ? valuesOf(row) : { ...valuesOf(row), head: valuesOf(sheet.head) });
}

export function stateOf(sheet: Sheet, row: Row, { field }: Cell): FieldState {
  const is = (option?: Dynamic<boolean>): boolean => optionIn(sheet, row, option) ?? false;
  return {
    required: is(field.required),
    readOnly: is(field.computed) || is(field.readOnly) || (is(field.newOnly) && sheet.stored !== undefined),
    disabled: is(field.disabled),
    hidden: is(field.hidden),
  };
}

export function isLocked(sheet: Sheet, row: Row, cell: Cell): boolean {
  const { readOnly, disabled } = stateOf(sheet, row, cell);
  return readOnly || disabled;
}
