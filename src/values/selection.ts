import { textType } from "./text.ts";
import type { ValueType } from "./value-type.ts";

const join = (values: readonly string[]): string => values.join(",");

function split(text: string): ReturnType<ValueType<readonly string[]>["decode"]> {
  const parsed = textType.decode(text);
  if (parsed.problem) return parsed;
  return { value: [...new Set(text.split(",").map((value) => value.trim()))].filter(Boolean) };
}

/** Several choices. Outside code they are one text with commas, which any file or column can hold. */
export const selectionType: ValueType<readonly string[]> = {
  name: "selection",
  column: "text",
  blank: Object.freeze([]),
  parse: split,
  decode: (plain) => split(String(plain)),
  format: join,
  encode: join,
  compare: (a, b) => textType.compare(join(a), join(b)),
};
