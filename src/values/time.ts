import { pad, toAscii } from "./digits.ts";
import { type Parsed, refuse } from "./problem.ts";
import { storedAsString, type ValueType } from "./value-type.ts";

const SEPARATED = /^(\d{1,2})(?:[:.](\d\d)(?:[:.](\d\d))?)?$/;
const JOINED = /^(\d{1,2})(\d\d)(\d\d)?$/;

function read(text: string, pattern: RegExp, typed: string): Parsed<string> {
  const [, hours, minutes = "00", seconds = "00"] = text.match(pattern) ?? [];
  return hours === undefined || Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59
    ? refuse("time.invalid", { text: typed })
    : { value: `${pad(Number(hours))}:${minutes}:${seconds}` };
}

/** A time of day on the 24-hour clock, held as `HH:MM:SS`. */
export const timeType: ValueType<string> = {
  ...storedAsString,
  name: "time",
  column: "time",
  parse(typed) {
    const text = toAscii(typed);
    return read(text, /^\d{3,}$/.test(text) ? JOINED : SEPARATED, typed);
  },
  format: (value) => value,
  decode: (plain) => read(String(plain), /^(\d\d):(\d\d)(?::(\d\d))?$/, String(plain)),
};
