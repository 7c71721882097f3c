import { join } from "node:path";

const RESTART_MS = 1000;

type Settings = Readonly<Record<string, string>>;

/** Runs Bun in a process of its own, which cannot outlive this one. */
export function startBun(args: readonly string[], settings: Settings = {}): Bun.Subprocess {
  return Bun.spawn([process.execPath, "--jsx-import-source=daybook", ...args], {
    env: { ...process.env, ...settings, DAYBOOK_PARENT: String(process.pid) },
    stdio: ["ignore", "inherit", "inherit"],
  });
}

export function startCommand(args: readonly string[], settings: Settings): Bun.Subprocess {
  return startBun([join(import.meta.dir, "main.ts"), ...args], settings);
}

/** Keeps a command running. Returns the way to stop it. */
export function supervise(args: readonly string[], settings: Settings): () => Promise<void> {
  let isStopped = false;
  let child: Bun.Subprocess | undefined;
  const supervising = (async () => {
    while (!isStopped) {
      child = startCommand(args, settings);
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

/** Resolves at a signal, or when the process that started this one has gone. Call it first, so that an early Ctrl+C stops the database too. */
export function untilStopped(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
    const parent = Number(process.env.DAYBOOK_PARENT);
    if (parent) setInterval(() => process.ppid !== parent && resolve(undefined), 100).unref();
  });
}
