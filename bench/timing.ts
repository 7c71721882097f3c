export interface Timing {
  readonly p50: number;
  readonly p95: number;
}

export const rounded = (value: number): number => Number(value.toFixed(2));

export function percentile(times: readonly number[], share: number): number {
  return rounded(times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? Number.NaN);
}

export const summary = (times: readonly number[]): Timing => ({
  p50: percentile(times, 0.5),
  p95: percentile(times, 0.95),
});

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return rounded(performance.now() - start);
}

/** As the peers are timed: ten runs to warm up, then sixty that count. */
export async function timed(
  operation: (run: number) => Promise<unknown>,
  warmUp = 10,
  runs = 60,
): Promise<Timing> {
  const times: number[] = [];
  for (let run = 0; run < warmUp + runs; run++) times.push(await millisecondsOf(() => operation(run)));
  return summary(times.slice(warmUp));
}

/** A fast answer counts only if it is the right one. */
export function check(isRight: unknown, what: string): asserts isRight {
  if (!isRight) throw new Error(`Wrong answer: ${what.slice(0, 600)}`);
}
