import { type Decimal, decimal, placesOf, round, ZERO } from "./decimal.ts";
import { readNumber } from "./expression.ts";
import type { NumericKind } from "./formats.ts";
import { plainNumeral, writeNumeral } from "./numeral.ts";
import { type Parsed, refuse } from "./problem.ts";
import type { Plain, ValueType } from "./value-type.ts";

/** Digits before the decimal mark. Fifteen also keep an integer exact as a JavaScript number. */
const MAX_DIGITS = 15;

export function withinSize(parsed: Parsed<Decimal>): Parsed<Decimal> {
  return !parsed.problem && parsed.value.e >= MAX_DIGITS
    ? refuse("number.tooLarge", { digits: MAX_DIGITS })
    : parsed;
}

export function decodeDecimal(plain: Plain): Parsed<Decimal> {
  const text = String(plain);
  if (!/^-?\d{1,40}(\.\d{1,40})?$/.test(text)) return refuse("number.notPlain", { text });
  const value = decimal(text);
  // A longer JSON number has been through a float and may already be another number.
  if (typeof plain === "number" && value.c.length > MAX_DIGITS) return refuse("number.notPlain", { text });
  return withinSize({ value });
}

function numeric(kind: NumericKind): ValueType<Decimal> {
  return {
    name: kind,
    column: "numeric",
    alignRight: true,
    blank: ZERO,
    parse: (text, formats) => withinSize(readNumber(text, formats.decimals[kind], formats)),
    format: (value, formats) => writeNumeral(value, formats.decimals[kind], formats),
    decode: decodeDecimal,
    encode: (value, formats) => plainNumeral(value, formats.decimals[kind]),
    compare: (a, b) => a.cmp(b),
    check: (value, { decimals }) =>
      placesOf(value) > decimals[kind]
        ? { code: "number.decimals", params: { places: decimals[kind] } }
        : withinSize({ value }).problem,
    round: (value, { decimals }) => round(value, decimals[kind]),
  };
}

export const moneyType = numeric("money");
export const priceType = numeric("price");
export const quantityType = numeric("quantity");

const bare = numeric("percent");

/** Holds 7 for 7%. */
export const percentType: ValueType<Decimal> = {
  ...bare,
  parse: (text, formats) => bare.parse(text.replace(/[%％]$/, ""), formats),
  format: (value, formats) => `${bare.format(value, formats)}%`,
};
