import { expect, test } from "bun:test";
import { publicApi, SNAPSHOT } from "../../scripts/public-api.ts";
import { booksSite } from "../support/site.ts";

test("the public API is as recorded. After a change that breaks nobody, `npm run api` records it again", async () => {
  expect(await publicApi((await booksSite()).routes)).toBe(await Bun.file(SNAPSHOT).text());
});

test("the shipped modules import only the public API, each other and the platform", async () => {
  const strays = [];
  for await (const path of new Bun.Glob("src/modules/**/*.{ts,tsx}").scan()) {
    for (const [, source] of (await Bun.file(path).text()).matchAll(/(?:from|import) "([^"]+)"/g)) {
      const isOwn =
        source.startsWith(".") &&
        Bun.resolveSync(source, `${process.cwd()}/${path}`.replace(/[^/]+$/, "")).includes("/src/modules/");
      if (!isOwn && source !== "daybook" && !source.startsWith("node:")) strays.push(`${path}: ${source}`);
    }
  }
  expect(strays).toEqual([]);
});
