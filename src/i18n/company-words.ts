import { companyCache } from "../access/company-cache.ts";
import type { Application } from "../app/application.ts";
import type { CompanyConfig, Database } from "../forms/context.ts";
import type { Catalogues } from "./languages.ts";
import type { Messages } from "./translate.ts";

const wordsOf = companyCache(async (db, company): Promise<Catalogues> => {
  const rows = await db
    .selectFrom("wording")
    .select(["language", "message", "text"])
    .where("company_id", "=", company)
    .execute();
  return Object.fromEntries(
    [...Map.groupBy(rows, (row) => row.language)].map(([language, own]) => [
      language,
      Object.fromEntries(own.map((row) => [row.message, row.text])),
    ]),
  );
});

export function languagesOf(application: Application, config: CompanyConfig): Record<string, string> {
  return {
    ...application.languages,
    ...Object.fromEntries(Object.entries(config.languages ?? {}).map(([code, { name }]) => [code, name])),
  };
}

/** What to look in for a language: the company's own words, the shipped ones, the language that it is based on, then English. */
export async function cataloguesFor(
  application: Application,
  db: Database,
  company: { id: number; config: CompanyConfig },
  language: string,
): Promise<Messages[]> {
  const { wordsStamp, languages = {} } = company.config;
  const own = wordsStamp ? await wordsOf(db, company.id, wordsStamp) : {};
  const chain = [...new Set([language, languages[language]?.basedOn ?? language])];
  // English rewordings are for English readers: `label.…` in them would hide another language's shipped label.
  return [
    ...chain.flatMap((code) => [own[code], application.catalogues[code]]),
    application.catalogues.en,
  ].filter((messages) => messages !== undefined);
}
