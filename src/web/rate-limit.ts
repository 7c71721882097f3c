import { requestsPerSecond } from "../app/environment.ts";
import { refusal } from "../forms/refusal.ts";

const WINDOW_MS = 10_000;

/** Stops a runaway program before it costs a query. Each process counts for itself. */
export function rateLimiter(): (asker: string) => void {
  const perSecond = requestsPerSecond();
  const counts = new Map<number, number>();
  let endsAt = 0;
  return (asker) => {
    if (performance.now() > endsAt) {
      counts.clear();
      endsAt = performance.now() + WINDOW_MS;
    }
    const key = Bun.hash.xxHash32(asker);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > (perSecond * WINDOW_MS) / 1000) throw refusal(429, "request.tooMany");
  };
}
