// Runs under Node before Bun exists, and installs the locked packages if any is missing or outdated.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const withDevTools = process.argv.includes("--dev");

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const outdated = Object.entries(packagesIn("package-lock.json")).some(([path, locked]) => {
  const needed = path !== "" && !locked.optional && !locked.devOptional && (withDevTools || !locked.dev);
  return needed && installed[path]?.version !== locked.version;
});

if (outdated) {
  console.error("Installing packages…");
  // Standard output belongs to the command that follows, which may be piped.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts=false --loglevel=error", {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exit(status ?? 1);
}
