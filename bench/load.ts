import { importing } from "../src/exchange/jobs.ts";
import { keepJobFile } from "../src/files/files.ts";
import type { Context } from "../src/forms/context.ts";
import { jobOf, startJob } from "../src/jobs/jobs.ts";
import { Clerk } from "./clerk.ts";
import { invoiceFile } from "./exchange.ts";
import {
  cookieFor,
  daybook,
  type Installation,
  megabytesOf,
  serverOf,
  settled,
  stockedCompany,
} from "./installation.ts";
import { check, millisecondsOf, percentile } from "./timing.ts";

const [FIELD_MS, FIELDS_PER_SAVE] = [2000, 30];
const LINES_PER_IMPORT = 240_000;

interface Tally {
  readonly times: Record<"calc" | "lookup" | "keep" | "save" | "leave", number[]>;
  readonly errors: string[];
}

/** Clerks with open sockets, who commit a field every two seconds and save every minute, however slow the answers. */
async function officeOf(
  installation: Installation,
  context: Context,
  url: string,
  size: number,
): Promise<(seconds: number) => Promise<Tally>> {
  const clerks: Clerk[] = [];
  for (let index = 0; index < size; index++)
    clerks.push(await new Clerk(url, await cookieFor(installation, context)).start());
  return async (seconds) => {
    const tally: Tally = { times: { calc: [], lookup: [], keep: [], save: [], leave: [] }, errors: [] };
    const sockets = clerks.map(
      ({ cookie }) =>
        Reflect.construct(WebSocket, [
          `${url.replace("http", "ws")}/push`,
          { headers: { Cookie: cookie, Origin: url } },
        ]) as WebSocket,
    );
    await Promise.all(
      sockets.map(
        (socket) =>
          new Promise((heard, failed) => Object.assign(socket, { onmessage: heard, onerror: failed })),
      ),
    );
    const [start, pending] = [performance.now(), [] as Promise<unknown>[]];
    for (let turn = 0; turn < (seconds * 1000 * size) / FIELD_MS; turn++) {
      await Bun.sleep(Math.max(0, start + (turn * FIELD_MS) / size - performance.now()));
      const [clerk, step] = [clerks[turn % size] as Clerk, Math.floor(turn / size) + (turn % size)];
      const time = async (kind: keyof Tally["times"]): Promise<unknown> =>
        tally.times[kind].push(await millisecondsOf(() => clerk[kind](turn % 10_000)));
      const working = time(step % 4 === 0 ? "lookup" : "calc").then(() =>
        step % FIELDS_PER_SAVE === 0 ? time("save").then(() => time("leave")) : time("keep"),
      );
      pending.push(working.catch((error) => tally.errors.push(String(error))));
    }
    await Promise.all(pending);
    for (const socket of sockets) {
      if (socket.readyState !== WebSocket.OPEN) tally.errors.push("A socket was closed");
      socket.close();
    }
    return tally;
  };
}

async function importAsJob(context: Context, file: string): Promise<void> {
  const job = await startJob(context, importing, {
    definition: "invoice",
    file,
    isWorkbook: false,
    options: {},
  });
  while (/waiting|running/.test((await jobOf(context, job)).state)) await Bun.sleep(500);
  const { state } = await jobOf(context, job);
  check(state === "done", `the import ended as ${state}`);
}

export async function load(installation: Installation): Promise<object> {
  const context = await stockedCompany(installation, "LOAD");
  await using server = await serverOf(daybook(installation, "serve"));
  await settled(installation);
  const work = await officeOf(installation, context, server.url, 500);
  await work(10);
  // Written beforehand, since writing one would hold the clerks up. They are more than a minute's work.
  const files: string[] = [];
  for (const prefix of "ABCD") {
    const content = Bun.file(await invoiceFile(installation, LINES_PER_IMPORT, prefix));
    files.push(await keepJobFile(context, new File([content], "invoices.csv")));
  }
  let [isOver, imports] = [false, 0];
  const [{ times, errors }, importMs] = await Promise.all([
    work(60).finally(() => {
      isOver = true;
    }),
    millisecondsOf(async () => {
      for (const file of files) if (!isOver) await importAsJob(context, file).then(() => imports++);
    }),
  ]);
  const figures = Object.entries(times).map(([kind, all]) => [
    kind,
    { count: all.length, p50: percentile(all, 0.5), p99: percentile(all, 0.99) },
  ]);
  return {
    ...Object.fromEntries(figures),
    errors: { count: errors.length, first: errors[0] },
    import: { count: imports, seconds: Math.round(importMs / 1000) },
  };
}

/** Restart, idle memory, and memory after each minute of fifty clerks. */
export async function soak(installation: Installation): Promise<object> {
  const context = await stockedCompany(installation, "SOAK");
  const start = performance.now();
  await using server = await serverOf(daybook(installation, "serve"));
  const readyMs = Math.round(performance.now() - start);
  await settled(installation);
  const idleMegabytes = await megabytesOf(server.pid);
  const work = await officeOf(installation, context, server.url, 50);
  const minutes: { megabytes: number; errors: number }[] = [];
  while (minutes.length < 10) {
    const { errors } = await work(60);
    minutes.push({ megabytes: await megabytesOf(server.pid), errors: errors.length });
  }
  return {
    start: { readyMs, idleMegabytes },
    ...Object.fromEntries(minutes.map((minute, index) => [`minute ${index + 1}`, minute])),
  };
}
