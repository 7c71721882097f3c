import { isDynamic } from "../field-state.ts";
import { LINES, type Needs, type Plan } from "../protocol.ts";
import { orderedSteps } from "./calc-order.ts";
import { type Definition, everyField, getField, perDefinition, splitPath } from "./definition.ts";
import type { Field } from "./field.ts";
import { isHeard } from "./listeners.ts";

function hasRules(field: Field): boolean {
  const { lookup, validate, min, max, minLength, maxLength } = field;
  return [lookup, validate, min, max, minLength, maxLength].some((rule) => rule !== undefined);
}

/** Follows a change through fills and calculations, and gathers their inputs. */
function needsOf(definition: Definition, path: string, isSentAnyway: boolean): Needs | undefined {
  const needs = { head: new Set<string>(), line: new Set<string>(), everyLine: new Set<string>() };
  const changed = new Set([path]);
  const isChanged = (input: string): boolean => changed.has(input);
  const inLines = (input: string): boolean => splitPath(input)[0] === "lines";
  let allLinesChange = false;
  let isSent = isSentAnyway;

  for (const { reads, writes, calc } of orderedSteps(definition)) {
    const countsLines = path === LINES && calc?.scope === "head" && reads.some(inLines);
    if (!countsLines && !reads.some(isChanged)) continue;
    isSent = true;
    allLinesChange ||= calc?.scope === "lines" && reads.some((input) => !inLines(input) && isChanged(input));
    for (const [scope, name] of reads.map(splitPath)) {
      const ofLines = allLinesChange || calc?.scope === "head" ? needs.everyLine : needs.line;
      (scope === "head" ? needs.head : ofLines).add(name);
    }
    for (const written of writes) changed.add(written);
  }

  // A function of the values does not declare what it reads, so it gets all that it can see.
  const dynamicLines = Object.values(definition.lines).some(isDynamic);
  const headChanges = [...changed].some((written) => written !== LINES && !inLines(written));
  if (dynamicLines || (headChanges && Object.values(definition.fields).some(isDynamic))) {
    isSent = true;
    for (const name of Object.keys(definition.fields)) needs.head.add(name);
  }
  if (dynamicLines) {
    for (const name of Object.keys(definition.lines)) (headChanges ? needs.everyLine : needs.line).add(name);
  }
  return isSent
    ? { head: [...needs.head], line: [...needs.line], everyLine: [...needs.everyLine] }
    : undefined;
}

/** A listener can read the whole form, so the fields that it watches are sent with all of it. */
function listenersNeeds(definition: Definition, path: string): Needs | undefined {
  const isNarrowed =
    !!getField(definition, ...splitPath(path)).lookup &&
    isHeard(definition, path, "lookupConditions", "lookupResults");
  if (!isNarrowed && !isHeard(definition, path, "changed", "validateValue")) return undefined;
  return {
    head: Object.keys(definition.fields),
    line: [],
    everyLine: Object.keys(definition.lines),
    isNarrowed,
  };
}

/** Tells the browser which changes the server must see, and with which other fields. */
export const planOf = perDefinition((definition): Plan => {
  const plan: Record<string, Needs> = {};
  const add = (path: string, isSentAnyway: boolean): void => {
    const needs =
      path === LINES
        ? needsOf(definition, path, false)
        : (listenersNeeds(definition, path) ?? needsOf(definition, path, isSentAnyway));
    if (needs) plan[path] = needs;
  };
  for (const { path, field } of everyField(definition)) if (!field.computed) add(path, hasRules(field));
  add(LINES, false);
  return plan;
});
