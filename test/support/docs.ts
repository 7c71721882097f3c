import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dir, "../..");

/** A page's fenced blocks. One that is a whole file says so in its fence, as in ```ts title="src/loan.ts". */
export function codeBlocksIn(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(/^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$/gms)].map(
    ({ 1: language, 2: file, 3: code, index }) => ({
      language,
      file,
      code,
      line: text.slice(0, index).split("\n").length,
    }),
  );
}

/** Saves the blocks that are whole files, as a reader would. */
export function writeFilesOf(page, folder) {
  for (const { file, code } of codeBlocksIn(page).filter(({ file }) => file)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}
