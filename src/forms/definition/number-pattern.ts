import { eraOffset, splitIso } from "../../values/calendar.ts";
import { pad } from "../../values/digits.ts";
import type { Formats } from "../../values/formats.ts";
import type { Problem } from "../../values/problem.ts";

const DATE_TOKENS: readonly string[] = ["yyyy", "yy", "mm"];
const TOKEN = /\{(#+|\w+)\}/g;

export type Reset = "monthly" | "yearly" | "never";

/** Typed into a second number, to have it issued later. */
export const WAIT = "WAIT";

export function isWaiting(number: unknown): boolean {
  return typeof number === "string" && /^wait( |$)/i.test(number);
}

/** A pattern with everything but its counter filled in. */
export interface Series {
  /** Numbers with the same name share a counter. */
  readonly name: string;
  readonly prefix: string;
  readonly digits: number;
  readonly suffix: string;
}

/** What is wrong with a pattern, given the fields that it may name. */
export function patternProblem(
  pattern: string,
  names: readonly string[],
  reset?: Reset,
): Problem | undefined {
  const tokens = [...pattern.matchAll(TOKEN)].map(([, token = ""]) => token);
  const counters = tokens.filter((token) => token.startsWith("#"));
  const unknown = tokens.find(
    (token) => !counters.includes(token) && !DATE_TOKENS.includes(token) && !names.includes(token),
  );
  const hasYear = tokens.includes("yy") || tokens.includes("yyyy");
  if (counters.length !== 1 || (counters[0]?.length ?? 0) > 12) return { code: "pattern.counter" };
  if (unknown || /[{}]/.test(pattern.replace(TOKEN, ""))) {
    return {
      code: "pattern.token",
      params: { known: [...DATE_TOKENS, ...names].map((name) => `{${name}}`).join(" ") },
    };
  }
  if (isWaiting(pattern)) return { code: "pattern.wait" };
  // Without its period in it, a number would come round again.
  if (reset === "monthly" && !(hasYear && tokens.includes("mm"))) return { code: "pattern.monthly" };
  return reset === "yearly" && !hasYear ? { code: "pattern.yearly" } : undefined;
}

export function seriesOf(
  { pattern, reset = "monthly" }: { readonly pattern: string; readonly reset?: Reset },
  date: string,
  formats: Formats,
  fieldText: (name: string) => string,
): Series {
  const { year, month } = splitIso(date);
  const yyyy = String(year + eraOffset(formats));
  const period = new Map(Object.entries({ yyyy, yy: yyyy.slice(2), mm: pad(month) }));
  const ignored = { monthly: [], yearly: ["mm"], never: DATE_TOKENS }[reset] as readonly string[];
  const expand = (part: string, left: readonly string[] = []): string =>
    part.replace(TOKEN, (whole, token: string) =>
      left.includes(token) ? whole : (period.get(token) ?? fieldText(token)),
    );
  const [prefix = "", counter = "", suffix = ""] = pattern.split(/\{(#+)\}/);
  return {
    name: `${expand(prefix, ignored)}#${expand(suffix, ignored)}`.toLowerCase(),
    prefix: expand(prefix),
    digits: counter.length,
    suffix: expand(suffix),
  };
}

export function numberIn(series: Series, count: number): string {
  return series.prefix + pad(count, series.digits) + series.suffix;
}
