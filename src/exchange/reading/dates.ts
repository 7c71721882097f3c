import { calendarDate, readYear, splitIso } from "../../values/calendar.ts";
import { toAscii } from "../../values/digits.ts";
import type { Formats } from "../../values/formats.ts";
import { type Parsed, refuse } from "../../values/problem.ts";

export type Order = "DMY" | "MDY";

const TIME = /[T ,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)?(Z|[+-]\d\d:?\d\d)?$/i;
const NUMERIC = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;

let monthNames: Map<string, number> | undefined;

function monthNamed(name: string): number | undefined {
  const bare = (text: string): string => text.toLowerCase().replaceAll(".", "");
  monthNames ??= new Map([
    ...["en", "th", "de", "fr", "es"].flatMap((language) =>
      (["long", "short"] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
        return Array.from(
          { length: 12 },
          (_, index) => [bare(format.format(Date.UTC(2001, index, 15))), index + 1] as const,
        );
      }),
    ),
    ["sept", 9],
  ]);
  return monthNames.get(bare(name));
}

const tidy = (text: string): string =>
  toAscii(text)
    .replace(TIME, "")
    .replace(/^[a-z]{3,9}, /i, "")
    .replace(/[年月]/g, "-")
    .replace(/日$/, "");

/** The one day-month order of a file, if its dates show it. Nobody writes the month first with dots. */
export function orderOf(texts: Iterable<string>): Order | undefined {
  const shown = new Set<Order>();
  for (const text of texts) {
    const [, first = 0, separator, second = 0] = tidy(text).match(NUMERIC) ?? [];
    if (Number(first) > 12 || (separator === "." && Number(second) <= 12)) shown.add("DMY");
    else if (Number(second) > 12) shown.add("MDY");
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

export interface DateReading {
  readonly formats: Formats;
  readonly order?: Order;
  /** Of two-digit years. */
  readonly era?: Formats["era"];
}

function dated(
  year: string,
  month: number,
  day: number,
  text: string,
  { formats, era }: DateReading,
): Parsed<string> {
  // The eras lie too far apart for a four-digit year to belong to both.
  if (year.length === 4) return calendarDate(Number(year) - (Number(year) >= 2400 ? 543 : 0), month, day);
  const full = readYear(year, { ...formats, era: era ?? formats.era }) ?? 0;
  const offset = full - splitIso(formats.workingDate).year;
  return era || (offset <= 10 && offset >= -35)
    ? calendarDate(full, month, day)
    : refuse("import.era", { text });
}

export function readFileDate(text: string, reading: DateReading): Parsed<string> {
  const date = tidy(text);
  const [, isoYear, isoMonth, isoDay] =
    date.match(/^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/) ?? date.match(/^(\d{4})(\d\d)(\d\d)$/) ?? [];
  if (isoYear) return dated(isoYear, Number(isoMonth), Number(isoDay), text, reading);

  const [, first, , second, year] = date.match(NUMERIC) ?? [];
  if (year) {
    if (!reading.order && Number(first) !== Number(second)) return refuse("import.order", { text });
    const [day, month] = reading.order === "MDY" ? [second, first] : [first, second];
    return dated(year, Number(month), Number(day), text, reading);
  }

  const named =
    date.match(
      /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[- /]?(?<month>[^\d\s,/-]+)[-, /]*(?:พ\.ศ\. ?)?(?<year>\d{4}|\d\d)$/,
    )?.groups ??
    date.match(/^(?<month>[^\d\s,/-]+)[- ](?<day>\d{1,2})(?:st|nd|rd|th)?,?[- ](?<year>\d{4})$/)?.groups;
  const month = monthNamed(named?.month ?? "");
  return named?.year && month
    ? dated(named.year, month, Number(named.day), text, reading)
    : refuse("date.invalid", { text, example: "2025-03-15" });
}
