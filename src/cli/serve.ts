import { setPriority } from "node:os";
import { tidy } from "../app/housekeeping.ts";
import { logFailure } from "../app/log.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { startWorker } from "../jobs/worker.ts";
import { listen } from "../web/server.tsx";
import { withRuntime } from "./environment.ts";
import { supervise } from "./supervise.ts";

const MOST_WORKERS = 16;
const TIDY_EVERY_MS = 60 * 60 * 1000;

/** Listens from the start, so that an early Ctrl+C stops the database too. */
function untilStopped(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
    if (process.env.DAYBOOK_SUPERVISED) Bun.stdin.text().then(resolve);
  });
}

export async function serve(_: string[], options: Readonly<Record<string, unknown>>): Promise<void> {
  const workers = Number(options.workers ?? 1);
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS)
    throw new SetupError(`Give --workers a number from 1 to ${MOST_WORKERS}.`);
  if (workers > 1 && process.platform !== "linux")
    throw new SetupError("Only Linux shares a port among processes. Leave --workers out.");
  const hostname = process.env.HOST || "127.0.0.1";
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new SetupError(`PORT is "${process.env.PORT}". Set it to a number from 0 to 65535.`);
  }
  const stopped = untilStopped();
  await withRuntime(console.log, async (runtime) => {
    const isFirst = !process.env.DAYBOOK_SUPERVISED;
    // A port that can be shared would also be shared with another instance, so it is tried alone first.
    const alone = workers > 1 ? await listen(runtime, { hostname, port }) : undefined;
    await alone?.stop();
    const shared = alone ? Number(new URL(alone.url).port || 80) : port;
    const server = await listen(runtime, { hostname, port: shared, reusePort: workers > 1 || !isFirst });
    if (isFirst) console.log(`Daybook is ready at ${server.url}`);
    const settings = { DATABASE_URL: runtime.url, PORT: String(shared) };
    // Jobs run apart, so that heavy work cannot stall anyone's typing.
    const others = isFirst
      ? ["work", ...Array<string>(workers - 1).fill("serve")].map((command) => supervise([command], settings))
      : [];
    runtime.queue().catch(logFailure);
    await stopped;
    await Promise.all([server.stop(), ...others.map((stop) => stop())]);
  });
  if (process.env.DAYBOOK_SUPERVISED) process.exit();
}

export async function work(): Promise<void> {
  const stopped = untilStopped();
  // Clerks come first when the cores are busy.
  setPriority(10);
  await withRuntime(console.error, async (runtime) => {
    const stop = await startWorker(runtime);
    const timer = setInterval(() => tidy(runtime.db).catch(logFailure), TIDY_EVERY_MS);
    await stopped;
    clearInterval(timer);
    await stop();
  });
  process.exit();
}
