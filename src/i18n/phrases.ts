import type { Application } from "../app/application.ts";
import { type Definition, everyField } from "../forms/definition/definition.ts";
import {
  actionLabelOf,
  choiceLabelOf,
  dialogLabelOf,
  labelOf,
  pluralOf,
  singularOf,
  stateLabelOf,
} from "../forms/definition/labels.ts";
import { statesOf } from "../forms/definition/life-cycle.ts";
import type { Translate } from "./translate.ts";

/** Asks `t` for every label that a definition shows. */
export function wordAll(t: Translate, definition: Definition): void {
  if (definition.kind !== "form") [singularOf, pluralOf].map((word) => word(t, definition));
  for (const name of Object.keys(definition.transitions)) actionLabelOf(t, definition, name);
  for (const state of definition.kind === "document" ? statesOf(definition) : []) stateLabelOf(t, state);
  for (const name of Object.keys(definition.layout.dialogs ?? {})) dialogLabelOf(t, definition, name);
  for (const { scope, name, field } of everyField(definition)) {
    labelOf(t, definition, scope, name);
    for (const text of [field.help, field.before, field.after]) if (typeof text === "string") t(text);
    for (const choice of Array.isArray(field.choices) ? field.choices : [])
      choiceLabelOf(t, definition, name, choice);
  }
}

/** Formats such as 1,234.56 and DD/MM/YYYY are the same in any language. */
export const isWords = (phrase: string): boolean => /[a-z]/.test(phrase) || /^[A-Z]{3,}$/.test(phrase);

/** What a definition, or its module's messages, would still show in English to a reader of a language. */
export function unwordedIn(application: Application, definition: Definition, language: string): string[] {
  const [own = {}, english = {}] = [application.catalogues[language], application.catalogues.en];
  const missing = new Set<string>();
  const note: Translate = (key, _, fallback = key) => {
    const phrase =
      [key, fallback].map((name) => Object.hasOwn(english, name) && english[name]).find(Boolean) || fallback;
    if ([key, fallback, phrase].some((name) => Object.hasOwn(own, name))) return "";
    if (isWords(phrase)) missing.add(phrase);
    return phrase;
  };
  wordAll(note, definition);
  for (const key of Object.keys(application.moduleOf(definition.name)?.messages?.en ?? {})) note(key);
  return [...missing];
}
