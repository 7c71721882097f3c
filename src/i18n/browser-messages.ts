import { en } from "./locales/en.ts";
import type { Messages, Translate } from "./translate.ts";

/** The script's own messages, and those of the special types that it parses. */
const KEYS = Object.keys(en).filter((key) =>
  /^(browser|number(?!\.issued)|date|month|time|colour|text)\./.test(key),
);

export function browserMessages(t: Translate): Messages {
  return Object.fromEntries(KEYS.map((key) => [key, t(key)]));
}
