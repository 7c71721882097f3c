import type { Context } from "../../src/forms/context.ts";
import { clockIn } from "../../src/values/calendar.ts";
import { dateType } from "../../src/values/date.ts";

/** An instant as the company's clock showed it, to the minute. */
export function instantText({ company, formats }: Context, instant: Date): string {
  const { date, time } = clockIn(company.timeZone, instant);
  return `${dateType.format(date, formats)} ${time.slice(0, 5)}`;
}
