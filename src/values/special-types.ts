import { colourType } from "./colour.ts";
import { dateType } from "./date.ts";
import { integerType } from "./integer.ts";
import { monthType } from "./month.ts";
import { moneyType, percentType, priceType, quantityType } from "./numeric.ts";
import { rightTextType } from "./text.ts";
import { timeType } from "./time.ts";
import type { ValueType } from "./value-type.ts";

const all: readonly ValueType[] = [
  dateType,
  monthType,
  timeType,
  moneyType,
  priceType,
  quantityType,
  percentType,
  integerType,
  rightTextType,
  colourType,
];

/** The types that the browser formats as soon as a field is left, by name. */
export const specialTypes: ReadonlyMap<string, ValueType> = new Map(all.map((type) => [type.name, type]));
