import { isWords, wordAll } from "../../src/i18n/phrases.ts";
import { books } from "../../src/modules/books.ts";

/** The gallery is for developers, and stays in English. */
const TRANSLATED = books.modules.filter(({ name }) => name !== "gallery");

/** Everything that a translation of some modules must have: their messages' keys, and their English labels. */
function phrasesOf(application, moduleNames) {
  const english = application.catalogues.en ?? {};
  const phrases = new Set();
  const note = (key, _, fallback = key) => {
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

/** What every language has alike: placeholders, and the names of keys. */
const placeholders = (text) =>
  (text.match(/\{[#\w]+\}|(Alt|Ctrl|Shift)\+[A-Z]\w*|\bF\d\b/g) ?? []).sort().join();

/** What is missing, left over or damaged in a language's catalogues, with the English to translate. */
export function faultsIn(language) {
  const framework = TRANSLATED.at(-1);
  const shared = phrasesOf(books, [framework.name]);
  return TRANSLATED.flatMap((module) => {
    const own = module.messages?.[language] ?? {};
    const wanted =
      module === framework
        ? shared
        : phrasesOf(books, [module.name]).filter((phrase) => !shared.includes(phrase));
    const fault = (kind, key) => ({ module: module.name, kind, key, english: books.t(key) });
    return [
      ...wanted.filter((key) => !own[key]).map((key) => fault("missing", key)),
      ...wanted
        .filter((key) => own[key] && placeholders(own[key]) !== placeholders(books.t(key)))
        .map((key) => fault("placeholders", key)),
      ...Object.keys(own)
        .filter((key) => !wanted.includes(key))
        .map((key) => fault("unused", key)),
    ];
  });
}
