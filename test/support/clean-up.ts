import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const pending = [];

/** Runs when all the tests have ended, latest first. */
export function atEnd(action) {
  pending.push(action);
}

export async function cleanUp() {
  while (pending.length > 0) await pending.pop()();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "daybook-test-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes something on first use, and shares it from then on. */
export function lazy(make) {
  let made: unknown;
  return () => {
    made ??= make();
    return made;
  };
}

/** Waits for a condition, and returns what it gave. */
export async function until(condition, what = String(condition)) {
  const deadline = Date.now() + Number(process.env.PATIENCE_MS ?? 30_000);
  while (Date.now() < deadline) {
    const result = await condition();
    if (result) return result;
    await Bun.sleep(10);
  }
  throw new Error(`Gave up waiting for ${what}`);
}
