import type { Page } from "playwright-core";
import { invoice } from "../src/modules/books.ts";
import { save } from "../src/records/typed.ts";
import { launchChromium } from "../test/support/chromium.ts";
import {
  cookieFor,
  daybook,
  type Installation,
  productCode,
  serverOf,
  settled,
  stockedCompany,
} from "./installation.ts";
import { check, millisecondsOf, percentile, summary } from "./timing.ts";

/** As many fields as are typed in a ten-line invoice. */
const KEYS_PER_PAGE = 40;

const painted = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Timed inside the page, from Enter to the frame after the one in which the net is right. */
async function keyToTotal(page: Page, lines: number, qty: number): Promise<number> {
  // Not by a locator, whose search of a long page leaves garbage to be collected while the key is timed.
  await page.evaluate(() =>
    document.querySelector<HTMLElement>('[data-locator^="lines.qty."] input')?.focus(),
  );
  await page.keyboard.type(String(qty));
  await painted(page);
  const timing = await page.evaluateHandle(
    (net) => {
      const input = document.querySelector<HTMLInputElement>("#invoice-net input");
      const ms = new Promise<number>((done) => {
        const look = (start: number): unknown =>
          requestAnimationFrame(() =>
            input?.value.replaceAll(",", "") === net
              ? setTimeout(() => done(performance.now() - start))
              : look(start),
          );
        addEventListener("keydown", ({ timeStamp }) => look(timeStamp), { once: true, capture: true });
      });
      return { ms };
    },
    `${(lines - 1 + qty) * 20}.00`,
  );
  // A fast typist's pause. It varies, since a key that always came just after a frame would always wait a whole one.
  await Bun.sleep(80 + (qty % 17));
  await page.keyboard.press("Enter");
  return timing.evaluate(({ ms }) => ms);
}

export async function browser(installation: Installation): Promise<object> {
  const context = await stockedCompany(installation, "BROWSER");
  await using server = await serverOf(daybook(installation, "serve"));
  await using chromium = await launchChromium();
  const page: Page = await chromium.newPage({ viewport: { width: 1440, height: 900 } });
  const [name = "", value = ""] = (await cookieFor(installation, context)).split("=");
  await page.context().addCookies([{ name, value, url: server.url }]);
  await settled(installation);
  const figures: Record<string, object> = {};
  for (const count of [10, 1000]) {
    const lines = Array.from({ length: count }, (_, index) => ({ product: productCode(index), price: "20" }));
    const { id } = await save(context, invoice, { customer: "C1", lines });
    const [opens, keys, saves]: [number[], number[], number[]] = [[], [], []];
    for (let round = 0; round < 3; round++) {
      await page.goto(`${server.url}/companies`);
      opens.push(
        await millisecondsOf(() => page.goto(`${server.url}/m/invoice/${id}`).then(() => painted(page))),
      );
      for (let run = 0; run < KEYS_PER_PAGE; run++)
        keys.push(await keyToTotal(page, count, 2 + round * KEYS_PER_PAGE + run));
      saves.push(
        await millisecondsOf(async () => {
          await page.keyboard.press("Control+s");
          await page.waitForFunction(() => document.querySelector("#notices .success"));
          await painted(page);
        }),
      );
      check((await page.locator("[data-lines] > [data-line]").count()) >= count, "lines are missing");
    }
    figures[`${count} lines`] = {
      ...summary(keys),
      open: percentile(opens, 0.5),
      save: percentile(saves, 0.5),
    };
  }
  return figures;
}
