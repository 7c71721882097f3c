import type { Params } from "../values/problem.ts";
import { type LocatedProblem, problemsOf, type Sheet } from "./sheet.ts";

/** A request that cannot be granted, for reasons that the user is told. Throwing it rolls back. */
export class Refusal extends Error {
  /** @internal The refused form, if the problems are in its fields. */
  sheet?: Sheet;

  constructor(
    readonly status: number,
    readonly problems: readonly LocatedProblem[],
  ) {
    super(problems.map(({ locator, code }) => `${locator} ${code}`.trim()).join("; "));
  }
}

export function refusal(status: number, code: string, params?: Params, locator = ""): Refusal {
  return new Refusal(status, [{ locator, code, params }]);
}

export function refuseIfInvalid(sheet: Sheet): void {
  const problems = problemsOf(sheet);
  if (problems.length > 0) throw Object.assign(new Refusal(422, problems), { sheet });
}
