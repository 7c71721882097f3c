import { addDays, calendarDate, eraOffset, readYear, splitIso } from "./calendar.ts";
import { pad, toAscii } from "./digits.ts";
import type { Formats } from "./formats.ts";
import { type Parsed, refuse } from "./problem.ts";
import { storedAsString, type ValueType } from "./value-type.ts";

function format(iso: string, formats: Formats): string {
  const { year, month, day } = splitIso(iso);
  const parts: Record<string, string> = { D: pad(day), M: pad(month), Y: String(year + eraOffset(formats)) };
  return [...formats.dateOrder].map((letter) => parts[letter]).join("/");
}

/** Cuts `0503`, `050326` or `05032026` into parts. An odd length could be cut in two ways. */
function cutDigits(digits: string, { dateOrder }: Formats): string[] | undefined {
  if (digits.length <= 2) return [digits];
  if (digits.length === 4 || digits.length === 6) return digits.match(/../g) ?? undefined;
  return digits.match(dateOrder === "YMD" ? /^(.{4})(..)(..)$/ : /^(..)(..)(.{4})$/)?.slice(1);
}

/** Which part is which: one is a day, two leave out the year, and a leading long year is always ISO order. */
function orderOf(parts: string[], { dateOrder }: Formats): string {
  if (parts.length === 1) return "D";
  if (parts.length === 2) return dateOrder.replace("Y", "");
  return parts[0]?.length === 4 ? "YMD" : dateOrder;
}

function parse(typed: string, formats: Formats): Parsed<string> {
  const text = toAscii(typed).toLowerCase();
  const params = { text: typed, example: format(formats.workingDate, formats) };
  if (text === "t") return { value: formats.workingDate };
  if (/^[+-]\d{1,4}$/.test(text)) return { value: addDays(formats.workingDate, Number(text)) };
  if (!/^\d+([-/. ]\d+){0,2}$/.test(text)) return refuse("date.invalid", params);

  const parts = /^\d+$/.test(text) ? cutDigits(text, formats) : text.split(/\D/);
  if (!parts) return refuse("date.ambiguous", params);
  const order = orderOf(parts, formats);
  const [yearDigits, month, day = ""] = [..."YMD"].map((letter) => parts[order.indexOf(letter)]);
  const year = readYear(yearDigits, formats);
  if (year === undefined || day.length > 2 || (month?.length ?? 0) > 2) return refuse("date.invalid", params);
  const workingMonth = splitIso(formats.workingDate).month;
  return calendarDate(year, Number(month ?? workingMonth), Number(day), eraOffset(formats));
}

/** A calendar date, held as `YYYY-MM-DD`. It is never an instant, so no time zone can shift it. */
export const dateType: ValueType<string> = {
  ...storedAsString,
  name: "date",
  column: "date",
  parse,
  format,
  decode(plain) {
    const text = String(plain);
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) return refuse("date.invalid", { text, example: "2025-03-15" });
    const { year, month, day } = splitIso(text);
    return calendarDate(year, month, day);
  },
};
