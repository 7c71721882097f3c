import type { Translate } from "../../i18n/translate.ts";
import { type Definition, getField, pathOf, type Scope } from "./definition.ts";
import type { Choice } from "./field.ts";

// A definition carries its English labels; a catalogue can reword each under `label.…`.

function spacedOut(name: string): string {
  const words = name.replace(/[A-Z]|\d+/g, (part) => ` ${part.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function singularOf(t: Translate, { name, label }: Definition): string {
  return t(`label.${name}`, {}, label ?? spacedOut(name));
}

export function pluralOf(t: Translate, definition: Definition): string {
  const { name, kind, plural, label } = definition;
  if (kind === "single") return singularOf(t, definition);
  return t(`plural.${name}`, {}, plural ?? `${label ?? spacedOut(name)}s`);
}

/** The label that holds whatever the values are. A label that is a function words itself in the form. */
export function labelOf(t: Translate, definition: Definition, scope: Scope, name: string): string {
  const { label } = getField(definition, scope, name);
  const path = pathOf(scope, name);
  const declared = typeof label === "string" ? label : spacedOut(name);
  const own = t(`label.${definition.storedAs}.${path}`, undefined, declared);
  return definition.name === definition.storedAs
    ? own
    : t(`label.${definition.name}.${path}`, undefined, own);
}

export function choiceLabelOf(t: Translate, definition: Definition, name: string, choice: Choice): string {
  return t(`choice.${definition.storedAs}.${name}.${choice.value}`, {}, choice.label);
}

export function stateLabelOf(t: Translate, state: string): string {
  return t(`state.${state}`, {}, spacedOut(state));
}

/** An action's or a transition's name, as a button or the history shows it. */
export function actionLabelOf(t: Translate, { transitions }: Definition, action: string): string {
  return t(`do.${action}`, {}, transitions[action]?.label ?? spacedOut(action));
}

/** What is said of a record after an action. After a transition, that is the state that it is in. */
export function doneLabelOf(t: Translate, definition: Definition, action: string): string {
  const state = definition.transitions[action]?.to;
  return t(`done.${action}`, {}, state ? stateLabelOf(t, state) : actionLabelOf(t, definition, action));
}

export function dialogLabelOf(t: Translate, { storedAs }: Definition, name: string): string {
  return t(`label.${storedAs}.${name}`, {}, spacedOut(name));
}
