import { afterEach, expect, test } from "bun:test";
import { launchChromium } from "./chromium.ts";
import { atEnd, lazy } from "./clean-up.ts";
import { Clerk } from "./clerk.ts";

/** An ordinary Firefox, by an earlier Playwright: later ones send it a command that it does not know. */
async function launchFirefox(executablePath) {
  const { firefox } = await import("playwright-for-firefox");
  return firefox.launch({ channel: "moz-firefox", executablePath });
}

const browser = lazy(async () => {
  const launched = await (process.env.FIREFOX ? launchFirefox(process.env.FIREFOX) : launchChromium());
  atEnd(() => launched.close());
  return launched;
});

/** For tests that need what only Chromium's driver can do. */
export const chromiumTest = test.skipIf(!!process.env.FIREFOX);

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
  const context = await (await browser()).newContext({
    viewport: { width: 1440, height: 900 },
    ...options,
  });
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
