import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

/** Chromium from the CHROMIUM setting, from PATH, or as Playwright installed it. */
export function findChromium() {
  const onPath = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].map((name) =>
    Bun.which(name),
  );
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
