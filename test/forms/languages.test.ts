import { expect, test } from "bun:test";
import { en } from "../../src/i18n/locales/en.ts";
import { faultsIn } from "../support/phrases.ts";

test.each(["th", "zh-Hant", "zh-Hans"])(
  "%s words every message and label, with the same placeholders",
  (language) => {
    expect(faultsIn(language).slice(0, 5)).toEqual([]);
  },
);

test("every key that the framework's code names is in the catalogue", async () => {
  const groups = new Set(Object.keys(en).map((key) => key.split(".")[0]));
  const missing = [];
  for await (const path of new Bun.Glob("{src,views}/**/*.{ts,tsx}").scan()) {
    // A print template's placeholders look like keys.
    if (/modules\/|print\/(placeholders|template-pages)/.test(path)) continue;
    for (const [, key, group] of (await Bun.file(path).text()).matchAll(/"(([a-zA-Z]{3,})\.[a-zA-Z]+)"/g)) {
      if (groups.has(group) && !(key in en) && !/\.(tsx?|css|txt|xlsx|csv|pdf|json)$/.test(key))
        missing.push(`${path}: ${key}`);
    }
  }
  expect(missing).toEqual([]);
});
