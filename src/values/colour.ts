import { toAscii } from "./digits.ts";
import { type Parsed, refuse } from "./problem.ts";
import { storedAsString, type ValueType } from "./value-type.ts";

function parse(text: string): Parsed<string> {
  const hex = toAscii(text).toLowerCase().replace(/^#/, "");
  if (!/^([\da-f]{3}){1,2}$/.test(hex)) return refuse("colour.invalid", { text });
  return { value: `#${hex.length === 3 ? hex.replace(/./g, "$&$&") : hex}` };
}

/** A colour, held as `#rrggbb`. */
export const colourType: ValueType<string> = {
  ...storedAsString,
  name: "colour",
  column: "text",
  parse,
  format: (value) => value,
  decode: (plain) => parse(String(plain)),
};
