import { orderedCalcs } from "./definition/calc-order.ts";
import { type Calc, SetupError, splitPath } from "./definition/definition.ts";
import type { AnyValues } from "./definition/field.ts";
import type { Entering } from "./entering.ts";
import { AS_FOUND, type Cell, cellOf, ENTERED, type Row, type Sheet, valuesOf } from "./sheet.ts";

/** Says whether a calculation runs even though none of its inputs changed. */
type Forced = (result: Cell) => boolean;

function latestChange(rows: readonly Row[], names: readonly string[]): number {
  let latest = AS_FOUND;
  for (const row of rows) for (const name of names) latest = Math.max(latest, cellOf(row, name).changedAt);
  return latest;
}

function inputsOf(calc: Calc): { head: string[]; lines: string[] } {
  const inputs = { head: [] as string[], lines: [] as string[] };
  for (const [scope, name] of calc.inputs.map(splitPath)) inputs[scope].push(name);
  return inputs;
}

function argumentOf(sheet: Sheet, row: Row, inputs: { head: string[]; lines: string[] }): AnyValues {
  const head = valuesOf(sheet.head, inputs.head);
  if (row !== sheet.head) return { ...valuesOf(row, inputs.lines), head };
  return { ...head, lines: sheet.lines.map((line) => valuesOf(line, inputs.lines)) };
}

/** Runs, in order and once each, the calculations whose inputs were entered and those that are forced. */
export async function calculate(entering: Entering, forced: Forced = () => false): Promise<void> {
  const { sheet, context } = entering;
  for (const calc of orderedCalcs(sheet.definition)) {
    const inputs = inputsOf(calc);
    const inHead = latestChange([sheet.head], inputs.head);
    for (const row of calc.scope === "head" ? [sheet.head] : sheet.lines) {
      const inLines = latestChange(row === sheet.head ? sheet.lines : [row], inputs.lines);
      const countsLines = row === sheet.head && inputs.lines.length > 0;
      const cause = Math.max(inHead, inLines, countsLines ? sheet.linesChangedAt : AS_FOUND);
      const results = calc.results.map((name) => cellOf(row, name));
      if (cause < ENTERED && !results.some(forced)) continue;

      const values = await attempt(() => calc.run(argumentOf(sheet, row, inputs), context));
      const missing = values && calc.results.find((name) => !(name in values));
      if (missing)
        throw new SetupError(
          `A calculation of "${sheet.definition.name}" must return "${missing}", or null for a blank.`,
        );
      for (const cell of cause < ENTERED ? results.filter(forced) : results) {
        if (!values) Object.assign(cell, { value: null, changedAt: cause, problem: { code: "calc.failed" } });
        else await entering.derive(row, cell, values[cell.name], cause);
      }
    }
  }
}

/** A division by zero comes from the figures typed, so it is the user's to mend and no server error. */
async function attempt(run: () => AnyValues | Promise<AnyValues>): Promise<AnyValues | undefined> {
  try {
    return (await run()) ?? {};
  } catch (error) {
    if (error instanceof Error && error.message === "[big.js] Division by zero") return undefined;
    throw error;
  }
}
