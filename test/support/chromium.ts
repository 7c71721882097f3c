import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

/** Chromium without its windows, which opens a page in far less time. */
export const HEADLESS_SHELL = "chromium-headless-shell";

/** Chromium from the CHROMIUM setting, from PATH, or as Playwright installed it. */
export function findChromium() {
  const onPath = [
    HEADLESS_SHELL,
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
  ].map((name) => Bun.which(name));
  return (
    process.env.CHROMIUM || [...onPath, chromium.executablePath()].find((path) => path && existsSync(path))
  );
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium() ?? undefined,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--use-fake-device-for-media-stream",
      "--use-fake-ui-for-media-stream",
    ],
  });
}
