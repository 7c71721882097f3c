import { en } from "./locales/en.ts";
import { th } from "./locales/th.ts";
import { zhHans } from "./locales/zh-Hans.ts";
import { zhHant } from "./locales/zh-Hant.ts";
import type { Messages } from "./translate.ts";

/** Each by its own name for itself. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  en: "English",
  th: "ไทย",
  "zh-Hant": "繁體中文",
  "zh-Hans": "简体中文",
};

/** Catalogues by language code. */
export type Catalogues = Readonly<Record<string, Messages>>;

export const frameworkCatalogues: Catalogues = { en, th, "zh-Hant": zhHant, "zh-Hans": zhHans };

/** For the sign-in page, where there is no user to ask yet. */
export function languageAccepted(header: string | null): string {
  const first = header?.split(/[,;]/)[0]?.toLowerCase() ?? "";
  if (first.startsWith("zh")) return /hant|tw|hk|mo/.test(first) ? "zh-Hant" : "zh-Hans";
  return first.startsWith("th") ? "th" : "en";
}
