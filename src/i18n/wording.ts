import { updateConfig } from "../access/config.ts";
import type { Context } from "../forms/context.ts";
import { form, record } from "../forms/definition/declare.ts";
import { select, text } from "../forms/definition/fields.ts";
import { readMany, remove, save } from "../records/typed.ts";
import { languagesOf } from "./company-words.ts";

// A company's own words and languages.

const declaredLanguage = record("language", {
  icon: "languages",
  access: "admin",
  fields: {
    code: text({
      newOnly: true,
      help: "language.codeHelp",
      validate: (code) => !/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})?$/.test(code) && "language.codeHelp",
    }),
    name: text({ required: true, maxLength: 40 }),
    basedOn: select((_, { application }) => application.languages, {
      required: true,
      default: "en",
      span: 2,
      help: "language.basedOnHelp",
    }),
  },
});

export const language = declaredLanguage.after(["save", "copy", "delete"], ({ context }) =>
  updateConfig(context, "languages", async () =>
    Object.fromEntries(
      (await readMany(context, declaredLanguage)).map(({ code, name, basedOn }) => [code, { name, basedOn }]),
    ),
  ),
);

export const wording = record("wording", {
  icon: "whole-word",
  access: "admin",
  fields: {
    language: select((_, { application, company }) => languagesOf(application, company.config), {
      required: true,
    }),
    message: text({ required: true, span: 3, maxLength: 300, help: "wording.messageHelp" }),
    text: text({ required: true, fillRow: true }),
    code: text({ computed: true, hidden: true, maxLength: 320 }),
  },
  list: { columns: ["message", "language", "text"], search: ["text"] },
})
  // The hash keeps labels that differ only in case apart, which the key's index would not.
  .calc(["language", "message"], ["code"], ({ language, message }) => ({
    code: `${language} ${message} ${Bun.hash.crc32(message).toString(36)}`,
  }))
  .after(["save", "delete"], ({ context }) =>
    updateConfig(context, "wordsStamp", async () => crypto.randomUUID()),
  );

/** Rewords one message in the user's language or, with no text, puts the usual words back. */
async function reword(context: Context, message: string, text: string): Promise<void> {
  const { language } = context;
  const earlier = (
    await readMany(context, wording, {
      where: [
        ["language", "=", language],
        ["message", "=", message],
      ],
    })
  ).find((found) => found.message === message);
  if (text) await save(context, wording, { language, message, text }, earlier);
  else if (earlier) await remove(context, wording, earlier.id);
}

export const rewording = form("rewording", {
  access: "admin",
  fields: { text: text({ help: "wording.blankHelp" }) },
  layout: { columns: 1 },
}).on("submit", async ({ context, values, params }) => {
  for (const message of JSON.parse(params.messages ?? "[]")) await reword(context, message, values.text);
});

/** The keys that could have given some words on the screen. Words that no catalogue has are an English label. */
export function keysWorded({ application, t }: Context, words: string): string[] {
  const keys = new Set(Object.values(application.catalogues).flatMap((messages) => Object.keys(messages)));
  const found = [...keys].filter((key) => t(key) === words);
  return found.length > 0 ? found : [words];
}
