import { phrasesOf } from "../../src/i18n/phrases.ts";
import { books } from "../../src/modules/books.ts";

/** The gallery is for developers, and stays in English. */
const TRANSLATED = books.modules.filter(({ name }) => name !== "gallery");

const placeholders = (text) => (text.match(/\{[#\w]+\}/g) ?? []).sort().join();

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
