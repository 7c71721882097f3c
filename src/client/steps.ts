import type { InternalStep, InternalSteps } from "../forms/steps.ts";

/** `false` stops the steps that follow. */
type Outcome = unknown | Promise<unknown>;

const takers = new Map<string, (step: never, source: HTMLElement) => Outcome>();

export function defineStep<Name extends keyof InternalSteps>(
  name: Name,
  take: (step: InternalSteps[Name], source: HTMLElement) => Outcome,
): void {
  takers.set(name, take);
}

/** Takes steps in order, and says whether all succeeded. Up to the first that must wait, it does so at once. */
export async function run(steps: readonly InternalStep[], source: HTMLElement): Promise<boolean> {
  for (const step of steps) {
    const take = takers.get(Object.keys(step).find((name) => takers.has(name)) ?? "");
    if (!take) throw new Error(`There is no step like ${JSON.stringify(step)}`);
    const outcome = take(step as never, source);
    if ((outcome instanceof Promise ? await outcome : outcome) === false) return false;
  }
  return true;
}
