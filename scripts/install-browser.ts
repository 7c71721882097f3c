// Installs Chromium for the tests, unless there is one.
import { $ } from "bun";
import { findChromium, HEADLESS_SHELL } from "../test/support/chromium.ts";

if (!findChromium() && Bun.which("apt-get") && process.getuid?.() === 0) {
  console.log("Installing Chromium from the system's packages…");
  await $`apt-get update -qq`.nothrow();
  for (const name of [HEADLESS_SHELL, "chromium"]) {
    if (findChromium()) break;
    await $`DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends ${name}`.nothrow();
  }
}
if (!findChromium()) await $`node node_modules/playwright-core/cli.js install chromium`.nothrow();
if (!findChromium()) {
  console.error("Chromium could not be installed. Install it, or set CHROMIUM to its path.");
  process.exit(1);
}
