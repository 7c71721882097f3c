import { pad } from "./digits.ts";
import type { Formats, Notation } from "./formats.ts";
import { type Parsed, refuse } from "./problem.ts";

// The range is narrower than the 543 years between the eras, so a year of the wrong era is always caught.
const FIRST_YEAR = 1900;
const LAST_YEAR = 2299;

export function eraOffset({ era }: Pick<Notation, "era">): number {
  return era === "buddhist" ? 543 : 0;
}

export function splitIso(iso: string): { year: number; month: number; day: number } {
  const [year = 0, month = 0, day = 1] = iso.split("-").map(Number);
  return { year, month, day };
}

/** The common-era year meant by two or four typed digits. Two digits mean the nearest such year. */
export function readYear(digits: string | undefined, formats: Formats): number | undefined {
  const working = splitIso(formats.workingDate).year;
  if (digits === undefined) return working;
  if (digits.length === 4) return Number(digits) - eraOffset(formats);
  if (digits.length !== 2) return undefined;
  const earliest = working - 50;
  return earliest + ((Number(digits) - ((earliest + eraOffset(formats)) % 100) + 100) % 100);
}

/** The ISO date, if there is such a day. `offset` puts the years in a refusal into the user's era. */
export function calendarDate(year: number, month: number, day: number, offset = 0): Parsed<string> {
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR)) {
    return refuse("date.year", { first: FIRST_YEAR + offset, last: LAST_YEAR + offset });
  }
  if (month < 1 || month > 12) return refuse("date.month", { month });
  const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day < 1 || day > days) return refuse("date.day", { day, days });
  return { value: `${year}-${pad(month)}-${pad(day)}` };
}

export function addDays(iso: string, days: number): string {
  const { year, month, day } = splitIso(iso);
  return new Date(Date.UTC(year, month - 1, day + days)).toISOString().slice(0, 10);
}

export function calendarMonthRange(iso: string): [first: string, last: string] {
  const { year, month } = splitIso(iso);
  return [`${iso}-01`, `${iso}-${new Date(Date.UTC(year, month, 0)).getUTCDate()}`];
}

interface Clock {
  readonly format: Intl.DateTimeFormat;
  /** Every request asks, and the answer holds for a second. */
  last?: { readonly second: number; readonly date: string; readonly time: string };
}

const clocks = new Map<string, Clock>();

function clockFor(timeZone: string): Clock {
  const two = "2-digit";
  const parts = { year: "numeric", month: two, day: two, hour: two, minute: two, second: two } as const;
  const clock = clocks.get(timeZone) ?? {
    format: new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...parts }),
  };
  clocks.set(timeZone, clock);
  return clock;
}

/** The ISO date and the time of day of an instant, in a time zone. */
export function clockIn(timeZone: string, instant: Date): { date: string; time: string } {
  const [clock, second] = [clockFor(timeZone), Math.floor(instant.getTime() / 1000)];
  if (clock.last?.second !== second) {
    const [month, day, year, ...time] = clock.format.format(instant).split(/\D+/);
    clock.last = { second, date: `${year}-${month}-${day}`, time: time.join(":") };
  }
  return { date: clock.last.date, time: clock.last.time };
}
