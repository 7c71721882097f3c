import { existsSync } from "node:fs";
import { join } from "node:path";
import { ask, Clerk } from "./clerk.ts";
import {
  cookieFor,
  daybook,
  type Installation,
  productCode,
  serverOf,
  settled,
  stockedCompany,
} from "./installation.ts";
import { check, type Timing, timed } from "./timing.ts";

type Timings = Record<"lookup" | "calc" | "save" | "open", Timing>;

export async function operations(installation: Installation): Promise<Timings> {
  const context = await stockedCompany(installation, "TIMED");
  await using server = await serverOf(daybook(installation, "serve"));
  const clerk = await new Clerk(server.url, await cookieFor(installation, context)).start();
  await settled(installation);
  const ids: number[] = [];
  return {
    lookup: await timed((run) => clerk.lookup(run * 7)),
    calc: await timed((run) => clerk.calc(run)),
    save: await timed(async (run) => ids.push(await clerk.save(run))),
    open: await timed((run) => clerk.open(ids[run] ?? 0)),
  };
}

export async function floor(installation: Installation): Promise<Timings> {
  const { company } = await stockedCompany(installation, "FLOOR");
  const env = { DATABASE_URL: installation.runtime.url };
  await using server = await serverOf(
    Bun.spawn([process.execPath, join(import.meta.dir, "floor.ts"), String(company.id)], { env }),
  );
  async function answer(path: string, pattern: RegExp, body?: object): Promise<string> {
    const text = await ask(server.url + path, {}, body);
    check(pattern.test(text), text);
    return text.match(pattern)?.[1] ?? "";
  }
  const ids: string[] = [];
  return {
    lookup: await timed((run) => answer(`/lookup/${productCode(run * 7)}`, /19\.99/)),
    calc: await timed(() => answer("/calc/3", /5997/)),
    save: await timed(async () => ids.push(await answer("/save", /parent_id":"(\d+)/, {}))),
    open: await timed((run) => answer(`/open/${ids[run]}`, /641\.68/)),
  };
}

/** Runs a script that times other systems and prints their figures as JSON, if it and they are installed. */
export async function peers(): Promise<Record<string, Timings>> {
  const script = process.env.BENCH_PEERS ?? join(import.meta.dir, "../../shared/peers/run");
  if (!existsSync(script) || !Bun.which("trytond-admin")) return {};
  const child = Bun.spawn([script], { stderr: "ignore" });
  const output = await new Response(child.stdout).text();
  if ((await child.exited) === 0) return JSON.parse(output);
  console.error(`The peers were left out, since ${script} failed.`);
  return {};
}
