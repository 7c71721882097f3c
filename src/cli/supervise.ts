import { join } from "node:path";

const RESTART_MS = 1000;

/** Keeps a command running in a process of its own. Returns the way to stop it. */
export function supervise(
  args: readonly string[],
  settings: Readonly<Record<string, string>>,
): () => Promise<void> {
  let isStopped = false;
  let child: Bun.Subprocess | undefined;
  const supervising = (async () => {
    while (!isStopped) {
      child = Bun.spawn(
        [process.execPath, "--jsx-import-source=preact", join(import.meta.dir, "main.ts"), ...args],
        {
          env: { ...process.env, ...settings, DAYBOOK_SUPERVISED: "1" },
          // It ends when this pipe closes, so it cannot outlive a server that is killed.
          stdio: ["pipe", "inherit", "inherit"],
        },
      );
      await child.exited;
      if (!isStopped) await Bun.sleep(RESTART_MS);
    }
  })();
  return () => {
    isStopped = true;
    child?.kill();
    return supervising;
  };
}
