// Takes the pictures in the docs, from a new sample company. With a folder, it puts every screen there instead, as
// SCENE.LANGUAGE.WIDTH.SCHEME.png, and lists overflow and clipped text. A second argument picks names by a pattern.

import type { BrowserContext, Page, Request } from "playwright-core";
import { LANGUAGES } from "../src/i18n/languages.ts";
import { translator } from "../src/i18n/translate.ts";
import type { TestSite, TestUser } from "../src/testing/index.ts";
import { launchChromium } from "../test/support/chromium.ts";
import { cleanUp, until } from "../test/support/clean-up.ts";
import { Clerk } from "../test/support/clerk.ts";
import { booksSite, signedInAt, startSite, withWorker } from "../test/support/site.ts";
import { layoutFaults } from "./scenes/faults.ts";
import { scenes, setStage } from "./scenes/index.ts";
import type { Scene, Stage } from "./scenes/scene.ts";
import { tutorial, tutorialApplication } from "./scenes/tutorial.ts";

/** An application, and the admin of its sample company. */
interface Cast {
  readonly site: TestSite;
  readonly demo: TestUser;
}

interface Picture {
  readonly name: string;
  readonly colorScheme: "light" | "dark";
}

const [folder, only = ""] = process.argv.slice(2);
const languages = folder ? Object.keys(LANGUAGES) : ["en"];
const viewports = folder
  ? [
      { width: 1440, height: 900 },
      { width: 390, height: 844 },
    ]
  : [{ width: 1366, height: 640 }];

const tally = { pictures: 0, faults: 0 };

async function castOf(site: TestSite): Promise<Cast> {
  await withWorker(site);
  return { site, demo: await signedInAt(site, "DEMO") };
}

function picturesOf({ name, inDocs, inEnglishOnly }: Scene, language: string, width: number): Picture[] {
  if (!folder) return inDocs ? [{ name, colorScheme: "light" }] : [];
  if (inEnglishOnly && language !== "en") return [];
  return (["light", "dark"] as const)
    .map((colorScheme) => ({ name: [name, language, width, colorScheme].join("."), colorScheme }))
    .filter((picture) => picture.name.match(only));
}

function report(name: string, faults: readonly string[]): void {
  if (faults.length > 0) console.error(`${name}: ${faults.join("; ")}`);
  tally.faults += faults.length;
}

/** Returns a wait for the replies that the page still expects, such as a widget's or a list's totals. */
function watchReplies(page: Page): () => Promise<void> {
  const open = new Set<Request>();
  page.on("request", (request) => void (request.resourceType() === "fetch" && open.add(request)));
  page.on("response", (response) => open.delete(response.request()));
  page.on("requestfailed", (request) => open.delete(request));
  page.on("framenavigated", () => open.clear());
  return async () => {
    await until(() => open.size === 0);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
}

/** Takes away what the last scene left, which would show as banners in this one. */
async function clearStage(
  { site, demo }: Cast,
  context: BrowserContext,
  { isSignedOut }: Scene,
): Promise<void> {
  for (const table of ["daybook_recovery", "daybook_lease"])
    await site.runtime.db.deleteFrom(table).execute();
  const [name, value] = demo.cookie.split("=");
  await (isSignedOut ? context.clearCookies() : context.addCookies([{ name, value, url: site.url }]));
}

async function shoot(
  { site, demo }: Cast,
  page: Page,
  scene: Scene,
  language: string,
  pictures: Picture[],
): Promise<void> {
  const { catalogues } = site.runtime.application;
  const [clerk, replied] = [new Clerk(page), watchReplies(page)];
  const stage: Stage = {
    clerk,
    demo,
    t: translator(catalogues[language], catalogues.en),
    shows: (selector) => page.locator(selector).filter({ visible: true }).first().waitFor(),
  };
  await page.goto(site.url + (typeof scene.path === "string" ? scene.path : await scene.path(stage)));
  await replied();
  await scene.play?.(stage);
  // Signing in again holds the page's requests back for good.
  if (!(await page.locator("#sign-in-again").count())) await clerk.idle();
  await replied();
  for (const { name, colorScheme } of pictures) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: `${folder ?? "docs/images"}/${name}.png` });
    report(name, [...(await page.evaluate(layoutFaults)), ...clerk.errors.splice(0)]);
    tally.pictures++;
  }
}

async function walk(cast: Cast, scenes: readonly Scene[]): Promise<void> {
  for (const language of languages) {
    await cast.demo.fetch("/language", {
      method: "POST",
      headers: { "HX-Request": "true", "Content-Type": "application/json" },
      body: JSON.stringify({ language }),
    });
    for (const viewport of viewports) {
      // The sign-in page takes its language from the browser.
      await using context = await browser.newContext({ viewport, locale: language });
      context.setDefaultTimeout(10_000);
      for (const scene of scenes) {
        const pictures = picturesOf(scene, language, viewport.width);
        if (!pictures[0]) continue;
        await using page = await context.newPage();
        page.on("dialog", (dialog) => dialog.accept());
        await clearStage(cast, context, scene);
        await shoot(cast, page, scene, language, pictures).catch((error) => {
          report(`${scene.name}.${language}.${viewport.width}`, [`not taken: ${error.message}`]);
        });
      }
    }
  }
}

const browser = await launchChromium();
try {
  const books = await castOf(await booksSite());
  await setStage(books.demo);
  await walk(books, scenes);
  await walk(await castOf(await startSite(await tutorialApplication())), tutorial);
  console.log(`${tally.pictures} pictures, ${tally.faults} faults`);
  process.exitCode = tally.faults > 0 ? 1 : 0;
} finally {
  await browser.close();
  await cleanUp();
}
