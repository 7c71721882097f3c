import { tidy } from "../app/housekeeping.ts";
import { SetupError } from "../forms/definition.ts";
import { listen } from "../web/server.tsx";
import { withRuntime } from "./environment.ts";

const TIDY_EVERY_MS = 60 * 60 * 1000;

export async function serve(): Promise<void> {
  const hostname = process.env.HOST || "127.0.0.1";
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new SetupError(`PORT is "${process.env.PORT}". Set it to a number from 0 to 65535.`);
  }
  // Heard from the start, so that an early Ctrl+C stops the database too.
  const stopped = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });

  await withRuntime(console.log, async (runtime) => {
    const server = await listen(runtime, { hostname, port });
    const timer = setInterval(() => tidy(runtime.db).catch(console.error), TIDY_EVERY_MS);
    console.log(`Daybook is ready at ${server.url}`);
    await stopped;
    clearInterval(timer);
    await server.stop();
  });
}
