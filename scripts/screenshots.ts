// Takes the pictures in the docs, from a new sample company. With a folder, it puts every screen there instead.

import { launchChromium } from "../test/support/chromium.ts";
import { cleanUp } from "../test/support/clean-up.ts";
import { Clerk } from "../test/support/clerk.ts";
import { booksSite, signedInAt, withWorker } from "../test/support/site.ts";
import { scenes } from "./scenes.ts";

const [folder, only = ""] = process.argv.slice(2);
const looks = folder
  ? { light: [1440, 900, "light"], dark: [1440, 900, "dark"], phone: [390, 844, "light"] }
  : { light: [1280, 640, "light"] };

const site = await booksSite();
await withWorker(site);
const demo = await signedInAt(site, "DEMO");
const browser = await launchChromium();
try {
  for (const [look, [width, height, colorScheme]] of Object.entries(looks)) {
    for (const { name, path, inDocs, play } of scenes) {
      if (folder ? !`${name}-${look}`.match(only) : !inDocs) continue;
      const context = await browser.newContext({ viewport: { width, height }, colorScheme });
      const [cookie, value] = demo.cookie.split("=");
      await context.addCookies([{ name: cookie, value, url: site.url }]);
      const clerk = new Clerk(await context.newPage());
      await clerk.page.goto(site.url + path);
      await play?.(clerk, demo);
      await clerk.idle();
      await clerk.page.screenshot({
        path: folder ? `${folder}/${name}-${look}.png` : `docs/images/${name}.png`,
      });
      if (clerk.errors.length > 0) console.error(name, clerk.errors);
      await context.close();
    }
  }
} finally {
  await browser.close();
  await cleanUp();
}
