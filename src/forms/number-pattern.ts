import { eraOffset, splitIso } from "../values/calendar.ts";
import { pad } from "../values/digits.ts";
import type { Formats } from "../values/formats.ts";

export const DATE_TOKENS: readonly string[] = ["yyyy", "yy", "mm"];

const TOKEN = /\{(#+|\w+)\}/g;

/** A pattern with everything but its counter filled in. */
export interface Series {
  readonly prefix: string;
  readonly digits: number;
  readonly suffix: string;
}

export function tokensOf(pattern: string): string[] {
  return [...pattern.matchAll(TOKEN)].map(([, token = ""]) => token);
}

export function seriesOf(
  pattern: string,
  date: string,
  formats: Formats,
  fieldText: (name: string) => string,
): Series {
  const { year, month } = splitIso(date);
  const yyyy = String(year + eraOffset(formats));
  const period = new Map([
    ["yyyy", yyyy],
    ["yy", yyyy.slice(2)],
    ["mm", pad(month)],
  ]);
  const expand = (part: string): string =>
    part.replace(TOKEN, (_, token: string) => period.get(token) ?? fieldText(token));
  const [prefix = "", counter = "", suffix = ""] = pattern.split(/\{(#+)\}/);
  return { prefix: expand(prefix), digits: counter.length, suffix: expand(suffix) };
}

export function numberIn(series: Series, count: number): string {
  return series.prefix + pad(count, series.digits) + series.suffix;
}
