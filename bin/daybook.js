#!/usr/bin/env node
// Runs the command line under the Bun that is installed with this package, so that Node is all that a user needs.
import { spawn, spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Until Bun's install script has run, a short script stands in for the program. */
const PLACEHOLDER_BYTES = 100_000;

/** @returns {string} */
function findBun() {
  const folder = dirname(createRequire(import.meta.url).resolve("bun/package.json"));
  const program = join(folder, "bin", "bun.exe");
  const isInstalled = () => (statSync(program, { throwIfNoEntry: false })?.size ?? 0) > PLACEHOLDER_BYTES;
  // npm may have been told to run no install scripts.
  if (!isInstalled()) spawnSync(process.execPath, ["install.js"], { cwd: folder, stdio: ["ignore", 2, 2] });
  if (isInstalled()) return program;
  console.error("Bun could not be installed. Run: npm rebuild bun");
  process.exit(1);
}

const main = fileURLToPath(new URL("../src/cli/main.ts", import.meta.url));
const child = spawn(findBun(), ["--jsx-import-source=daybook", main, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, DAYBOOK_PARENT: String(process.pid) },
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (status) => process.exit(status ?? 1));

// npm passes a signal on only to the shell that it runs this in.
if (process.env.npm_command) {
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && child.kill(), 250).unref();
}
