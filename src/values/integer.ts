import { type Decimal, decimal, placesOf } from "./decimal.ts";
import { readNumber } from "./expression.ts";
import { writeNumeral } from "./numeral.ts";
import { decodeDecimal, withinSize } from "./numeric.ts";
import { type Parsed, refuse } from "./problem.ts";
import type { ValueType } from "./value-type.ts";

// Enough to see that 7/2 is not whole, rather than rounding it to 4.
const WORKING_PLACES = 10;

function whole(parsed: Parsed<Decimal>): Parsed<number> {
  if (parsed.problem) return parsed;
  return placesOf(parsed.value) > 0 ? refuse("number.whole") : { value: parsed.value.toNumber() || 0 };
}

export const integerType: ValueType<number> = {
  name: "integer",
  column: "bigint",
  alignRight: true,
  blank: 0,
  parse: (text, formats) => whole(withinSize(readNumber(text, WORKING_PLACES, formats))),
  format: (value, formats) => writeNumeral(decimal(value), 0, formats),
  decode: (plain) => whole(decodeDecimal(plain)),
  encode: (value) => value,
  compare: (a, b) => a - b,
  check: (value) => whole(withinSize({ value: decimal(value) })).problem,
};
