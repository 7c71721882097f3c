import { readdirSync, watch } from "node:fs";
import { databaseLocation } from "../app/environment.ts";
import { useEmbeddedServer } from "../db/embedded/server.ts";
import { startBun, startCommand, untilStopped } from "./processes.ts";

/** An editor's save is several events. */
const SETTLE_MS = 100;
const SOURCE = /\.([jt]sx?|css|json)$|^\.env$/;

/** Folder by folder, so that the thousands in node_modules are not watched. */
function watchSources(changed: () => void): void {
  const watched = new Set<string>();
  const heard = (_: string, name: string | null): unknown => SOURCE.test(name ?? "") && changed();
  function watchFolders(): void {
    for (const entry of readdirSync(".", { withFileTypes: true })) {
      if (!entry.isDirectory() || /^\.|^node_modules$/.test(entry.name) || watched.has(entry.name)) continue;
      watched.add(entry.name);
      watch(entry.name, { recursive: true }, heard).on("error", () => watched.delete(entry.name));
    }
  }
  watch(".", heard).on("change", watchFolders);
  watchFolders();
}

/** Serves, and starts afresh whenever a source file changes. After a mistake it waits for the mend. */
export async function dev(): Promise<void> {
  const stopped = untilStopped();
  const location = databaseLocation();
  // Held here, so that the database stays up between starts.
  const database = "folder" in location ? await useEmbeddedServer(location.folder) : undefined;
  const start = (): Bun.Subprocess => startCommand(["serve"], { DAYBOOK_ROLE: "developing" });
  const stop = (child: Bun.Subprocess): Promise<unknown> => {
    child.kill();
    return child.exited;
  };
  let server = Promise.resolve(start());
  let timer: Timer | undefined;
  function restart(): void {
    console.log("A file has changed. Starting again…");
    server = server.then(stop).then(start);
  }
  watchSources(() => {
    clearTimeout(timer);
    timer = setTimeout(restart, SETTLE_MS);
  });
  await stopped;
  clearTimeout(timer);
  await server.then(stop);
  await database?.release();
  process.exit();
}

/** Tests start a database, which takes longer than Bun would wait. */
export async function test(filters: readonly string[]): Promise<void> {
  process.exitCode = await startBun(["test", "--timeout=60000", ...filters]).exited;
}
