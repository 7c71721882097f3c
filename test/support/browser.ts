import { afterEach, expect } from "bun:test";
import { launchChromium } from "./chromium.ts";
import { atEnd, lazy } from "./clean-up.ts";
import { Clerk } from "./clerk.ts";

const browser = lazy(async () => {
  const launched = await launchChromium();
  atEnd(() => launched.close());
  return launched;
});

const opened = [];

/** Call once in a file of browser tests. Any script error or policy violation then fails its test. */
export function closePagesAfterEach() {
  afterEach(async () => {
    const clerks = opened.splice(0);
    for (const { page } of clerks) await page.context().close();
    expect(clerks.flatMap(({ errors }) => errors)).toEqual([]);
  });
}

/** Opens a page in a browser of its own, signed in unless `company` is only `{ site }`. */
export async function openPage(company, path, options = {}) {
  const context = await (await browser()).newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 20_000));
  if (company.newCookie) {
    const [name, value] = (await company.newCookie()).split("=");
    await context.addCookies([{ name, value, url: company.site.url }]);
  }
  const clerk = new Clerk(await context.newPage());
  opened.push(clerk);
  await clerk.page.goto(company.site.url + path);
  return clerk;
}
