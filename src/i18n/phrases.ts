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

function wordAll(t: Translate, definition: Definition): void {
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
const isWords = (phrase: string): boolean => /[a-z]/.test(phrase) || /^[A-Z]{3,}$/.test(phrase);

/** What a definition, or its module's messages, would still show in English to a reader of a language. */
export function unwordedIn(application: Application, definition: Definition, language: string): string[] {
  const [own = {}, english = {}] = [application.catalogues[language], application.catalogues.en];
  const missing = new Set<string>();
  const note: Translate = (key, _, fallback = key) => {
    const phrase = Object.hasOwn(english, key) ? key : fallback;
    if (Object.hasOwn(own, key) || Object.hasOwn(own, phrase)) return "";
    if (isWords(phrase)) missing.add(phrase);
    return phrase;
  };
  wordAll(note, definition);
  for (const key of Object.keys(application.moduleOf(definition.name)?.messages?.en ?? {})) note(key);
  return [...missing];
}

/** Everything that a translation of some modules must have: their messages' keys, and their English labels. */
export function phrasesOf(application: Application, moduleNames: readonly string[]): string[] {
  const english = application.catalogues.en ?? {};
  const phrases = new Set<string>();
  const note: Translate = (key, _, fallback = key) => {
    const phrase = Object.hasOwn(english, key) ? key : fallback;
    if (isWords(phrase)) phrases.add(phrase);
    return phrase;
  };
  for (const module of application.modules.filter(({ name }) => moduleNames.includes(name))) {
    const {
      widgets = [],
      services = [],
      spotlight = [],
      cards = [],
      jobs = [],
      reports = [],
      wizards = [],
      links = [],
    } = module;
    const forms = [
      ...widgets.flatMap(({ settings }) => settings ?? []),
      ...reports.map(({ table }) => table),
    ];
    for (const definition of [...module.definitions, ...forms]) wordAll(note, definition);
    const labelled = [
      module,
      ...widgets,
      ...services,
      ...spotlight,
      ...cards,
      ...jobs,
      ...reports,
      ...wizards,
      ...links,
      ...(module.themes ?? []),
      ...(module.tokenGroups ?? []),
      ...(module.fieldTypes ?? []),
      ...wizards.flatMap(({ steps }) => steps),
    ];
    const texts = [
      ...widgets.map(({ description }) => description),
      ...wizards.flatMap(({ start, end, steps }) => [start, end, ...steps.flatMap(({ text }) => text ?? [])]),
    ];
    for (const text of [
      ...labelled.map(({ label }) => label),
      ...texts,
      ...Object.keys(module.messages?.en ?? {}),
    ])
      note(text);
  }
  return [...phrases];
}
