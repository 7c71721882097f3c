import { type Calc, type Definition, everyField, pathOf, perDefinition, SetupError } from "./definition.ts";

/** Something that writes fields when others change: a calculation, or a lookup's fill. */
export interface Step {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly calc?: Calc;
}

function stepsOf(definition: Definition): Step[] {
  const fills = everyField(definition).flatMap(({ scope, path, field: { lookup } }) =>
    lookup ? { reads: [path], writes: Object.keys(lookup.fill).map((target) => pathOf(scope, target)) } : [],
  );
  const calcs = definition.calcs.map((calc) => ({
    reads: calc.inputs,
    writes: calc.results.map((name) => pathOf(calc.scope, name)),
    calc,
  }));
  return [...fills, ...calcs];
}

/** Every step after those that write what it reads. */
export const orderedSteps = perDefinition((definition): readonly Step[] => {
  const steps = stepsOf(definition);
  const ordered = new Set<Step>();

  function visit(step: Step, trail: readonly string[]): void {
    if (ordered.has(step)) return;
    for (const path of step.reads) {
      if (trail.includes(path)) {
        const cycle = [...trail.slice(trail.indexOf(path)), path].reverse().join(" → ");
        throw new SetupError(
          `In "${definition.name}": calculations form a cycle, ${cycle}. Remove one input.`,
        );
      }
      for (const writer of steps) if (writer.writes.includes(path)) visit(writer, [...trail, path]);
    }
    ordered.add(step);
  }

  for (const step of steps) visit(step, []);
  return [...ordered];
});

export const orderedCalcs = perDefinition((definition): readonly Calc[] =>
  orderedSteps(definition).flatMap((step) => step.calc ?? []),
);
