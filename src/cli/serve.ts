import { setPriority } from "node:os";
import { isAssistant, listeningAddress } from "../app/environment.ts";
import { tidy } from "../app/housekeeping.ts";
import { logFailure } from "../app/log.ts";
import type { Address } from "../app/ports.ts";
import { cannotListen, freePort } from "../app/ports.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { startWorker } from "../jobs/worker.ts";
import { listen } from "../web/server.tsx";
import { supervise, untilStopped } from "./processes.ts";
import { withRuntime } from "./with-runtime.ts";

const MOST_WORKERS = 16;
const TIDY_EVERY_MS = 60 * 60 * 1000;

/** A port that can be shared would also be shared with another instance, so it is tried alone first. */
function exclusivePort(address: Address): number {
  const port = freePort(address);
  if (port === undefined) throw cannotListen(address);
  return port;
}

export async function serve(_: string[], options: Readonly<Record<string, unknown>>): Promise<void> {
  const workers = Number(options.workers ?? 1);
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS)
    throw new SetupError(`Give --workers a number from 1 to ${MOST_WORKERS}.`);
  if (workers > 1 && process.platform !== "linux")
    throw new SetupError("Only Linux shares a port among processes. Leave --workers out.");
  const stopped = untilStopped();
  await withRuntime(console.log, async (runtime) => {
    const address = listeningAddress();
    const port = workers > 1 ? exclusivePort(address) : address.port;
    const server = await listen(runtime, { ...address, port, reusePort: workers > 1 || isAssistant() });
    if (!isAssistant()) console.log(`Daybook is ready at ${server.url}`);
    const settings = { DATABASE_URL: runtime.url, PORT: String(port), DAYBOOK_ROLE: "assistant" };
    // Jobs run apart, so that heavy work cannot stall anyone's typing.
    const commands = isAssistant() ? [] : ["work", ...Array<string>(workers - 1).fill("serve")];
    const others = commands.map((command) => supervise([command], settings));
    runtime.queue().catch(logFailure);
    await stopped;
    await Promise.all([server.stop(), ...others.map((stop) => stop())]);
  });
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
