import { setPriority } from "node:os";
import { tidy } from "../app/housekeeping.ts";
import { SetupError } from "../forms/definition.ts";
import { startWorker } from "../jobs/worker.ts";
import { listen } from "../web/server.tsx";
import { withRuntime } from "./environment.ts";
import { superviseWorker } from "./worker-process.ts";

const TIDY_EVERY_MS = 60 * 60 * 1000;

/** Listens from the start, so that an early Ctrl+C stops the database too. */
function untilStopped(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
    if (process.env.DAYBOOK_SUPERVISED) Bun.stdin.text().then(resolve);
  });
}

export async function serve(): Promise<void> {
  const hostname = process.env.HOST || "127.0.0.1";
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new SetupError(`PORT is "${process.env.PORT}". Set it to a number from 0 to 65535.`);
  }
  const stopped = untilStopped();
  await withRuntime(console.log, async (runtime) => {
    const server = await listen(runtime, { hostname, port });
    console.log(`Daybook is ready at ${server.url}`);
    const stopWorker = superviseWorker(runtime.url);
    runtime.queue().catch(console.error);
    await stopped;
    await Promise.all([server.stop(), stopWorker()]);
  });
}

export async function work(): Promise<void> {
  const stopped = untilStopped();
  // Clerks come first when the cores are busy.
  setPriority(10);
  await withRuntime(console.error, async (runtime) => {
    const stop = await startWorker(runtime);
    const timer = setInterval(() => tidy(runtime.db).catch(console.error), TIDY_EVERY_MS);
    await stopped;
    clearInterval(timer);
    await stop();
  });
  process.exit();
}
