import { type Parsed, refuse } from "./problem.ts";
import { storedAsString, type ValueType } from "./value-type.ts";

/** PostgreSQL rejects NUL, UTF-8 cannot carry half a surrogate pair, and no clerk can see the rest. */
export function isStorable(text: string): boolean {
  return text.isWellFormed() && !/[^\P{Cc}\t\n\r]/u.test(text);
}

function textual(name: string, multiline: boolean): ValueType<string> {
  function parse(text: string): Parsed<string> {
    if (!isStorable(text)) return refuse("text.characters");
    if (!multiline && /[\r\n]/.test(text)) return refuse("text.oneLine");
    return { value: text.replace(/\r\n?/g, "\n") };
  }
  return {
    ...storedAsString,
    name,
    column: "text",
    blank: "",
    parse,
    format: (value) => value,
    decode: (plain) => (typeof plain === "boolean" ? refuse("text.expected") : parse(String(plain))),
  };
}

export const textType = textual("text", false);
export const multilineType = textual("multiline", true);
export const rightTextType: ValueType<string> = { ...textual("rightText", false), alignRight: true };
