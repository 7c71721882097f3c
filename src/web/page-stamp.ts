import type { Context } from "../forms/context.ts";
import { PAGE_HEADER, type PageStamp } from "../forms/protocol.ts";
import { refusal } from "../forms/refusal.ts";
import { DATE_ORDERS, ERAS, SEPARATORS } from "../values/formats.ts";

/** Who the asking page was made for, and in which notation. */
export function stampOf(request: Request): PageStamp | undefined {
  const header = request.headers.get(PAGE_HEADER);
  if (!header) return undefined;
  try {
    const stamp: PageStamp = JSON.parse(decodeURIComponent(header));
    const { separators, dateOrder, era } = stamp.formats;
    const isKnown =
      Object.hasOwn(SEPARATORS, separators) && DATE_ORDERS.includes(dateOrder) && ERAS.includes(era);
    if (isKnown && /^[A-Z0-9_-]+$/.test(stamp.company) && typeof stamp.user === "string") return stamp;
  } catch {
    // Refused below.
  }
  throw refusal(400, "request.invalid");
}

/** Reads and writes texts as the page does. Otherwise a changed setting would turn its 05/03 into 3 May. */
export function inNotationOf(stamp: PageStamp, context: Context): Context {
  const { separators, dateOrder, era } = stamp.formats;
  return { ...context, formats: { ...context.formats, separators, dateOrder, era } };
}
