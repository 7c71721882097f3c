import { join } from "node:path";

const RESTART_MS = 1000;

/** Keeps a job worker running in a process of its own, so that heavy work cannot stall anyone's typing. */
export function superviseWorker(databaseUrl: string): () => Promise<void> {
  let isStopped = false;
  let child: Bun.Subprocess | undefined;
  const supervising = (async () => {
    while (!isStopped) {
      child = Bun.spawn(
        [process.execPath, "--jsx-import-source=preact", "--smol", join(import.meta.dir, "main.ts"), "work"],
        {
          env: { ...process.env, DATABASE_URL: databaseUrl, DAYBOOK_SUPERVISED: "1" },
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
