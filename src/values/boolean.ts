import { type Parsed, refuse } from "./problem.ts";
import type { ValueType } from "./value-type.ts";

function parse(text: string): Parsed<boolean> {
  if (/^(true|yes|y|1)$/i.test(text)) return { value: true };
  if (/^(false|no|n|0)$/i.test(text)) return { value: false };
  return refuse("boolean.invalid", { text });
}

export const booleanType: ValueType<boolean> = {
  name: "boolean",
  column: "boolean",
  blank: false,
  parse,
  format: (value) => String(value),
  decode: (plain) => parse(String(plain)),
  encode: (value) => value,
  compare: (a, b) => Number(a) - Number(b),
};
