import { calendarDate, eraOffset, readYear, splitIso } from "./calendar.ts";
import { pad, toAscii } from "./digits.ts";
import type { Formats } from "./formats.ts";
import { type Parsed, refuse } from "./problem.ts";
import { storedAsString, type ValueType } from "./value-type.ts";

function calendarMonth(year: number, month: number, offset = 0): Parsed<string> {
  const date = calendarDate(year, month, 1, offset);
  return date.problem ? date : { value: date.value.slice(0, 7) };
}

function format(iso: string, formats: Formats): string {
  const { year, month } = splitIso(iso);
  const shownYear = year + eraOffset(formats);
  return formats.dateOrder === "YMD" ? `${shownYear}/${pad(month)}` : `${pad(month)}/${shownYear}`;
}

function partsOf(text: string, yearFirst: boolean): string[] | undefined {
  if (/^\d{1,2}$/.test(text)) return [text];
  const joined = yearFirst ? /^(\d\d|\d{4})(\d\d)$/ : /^(\d\d)(\d\d|\d{4})$/;
  return (text.match(/^(\d{1,4})[-/. ](\d{1,4})$/) ?? text.match(joined))?.slice(1);
}

function parse(typed: string, formats: Formats): Parsed<string> {
  const text = toAscii(typed).toLowerCase();
  if (/^(t|[+-]\d{1,3})$/.test(text)) {
    const working = splitIso(formats.workingDate);
    const months = working.year * 12 + working.month - 1 + (text === "t" ? 0 : Number(text));
    return calendarMonth(Math.floor(months / 12), (months % 12) + 1);
  }
  const parts = partsOf(text, formats.dateOrder === "YMD") ?? [];
  const yearFirst = parts[0]?.length === 4 || (formats.dateOrder === "YMD" && parts[1]?.length !== 4);
  const [month, yearDigits] = yearFirst ? parts.toReversed() : parts;
  const year = readYear(yearDigits, formats);
  if (month === undefined || year === undefined) {
    return refuse("month.invalid", { text: typed, example: format(formats.workingDate, formats) });
  }
  return calendarMonth(year, Number(month), eraOffset(formats));
}

/** A month of a year, held as `YYYY-MM`. */
export const monthType: ValueType<string> = {
  ...storedAsString,
  name: "month",
  column: "text",
  parse,
  format,
  decode(plain) {
    const text = String(plain);
    if (!/^\d{4}-\d\d$/.test(text)) return refuse("month.invalid", { text, example: "2025-03" });
    const { year, month } = splitIso(text);
    return calendarMonth(year, month);
  },
};
