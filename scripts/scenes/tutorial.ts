import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Application } from "../../src/application.ts";
import { scratchFolder } from "../../test/support/clean-up.ts";
import { ROOT, writeFilesOf } from "../../test/support/docs.ts";
import type { Scene } from "./scene.ts";

/** What a reader has at the end of the tutorial. */
export async function tutorialApplication(): Promise<Application> {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/daybook"));
  writeFilesOf("docs/tutorial.md", folder);
  return (await import(join(folder, "daybook.config.ts"))).default;
}

export const tutorial: Scene[] = [
  {
    name: "loan",
    path: "/m/loan/new",
    inDocs: true,
    inEnglishOnly: true,
    play: ({ clerk }) => clerk.type("sci⏎-10⏎7⏎cam⏎3⏎⏎mic⏎2⏎⏎tri⏎"),
  },
  { name: "loans-home", path: "/", inEnglishOnly: true },
];
