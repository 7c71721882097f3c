import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { addCompany, bootstrap } from "../src/access/companies.ts";
import { startSession } from "../src/access/sessions.ts";
import { openRuntime, type Runtime } from "../src/app/runtime.ts";
import type { Context } from "../src/forms/context.ts";
import { countWorkers } from "../src/jobs/worker.ts";
import { books } from "../src/modules/books.ts";
import { customer } from "../src/modules/catalog/customer.ts";
import { save } from "../src/records/typed.ts";
import { sessionCookie } from "../src/web/session-cookie.ts";
import { check } from "./timing.ts";

const MAIN = join(import.meta.dir, "../src/cli/main.ts");

export const PRODUCTS = 10_000;
export const productCode = (index: number): string => `P${String(index).padStart(6, "0")}`;

/** A throw-away database with the embedded server's usual settings, so commits are durable. */
export interface Installation extends AsyncDisposable {
  readonly runtime: Runtime;
  readonly folder: string;
}

export async function install(): Promise<Installation> {
  const folder = mkdtempSync(join(tmpdir(), "daybook-bench-"));
  const runtime = await openRuntime(books, { folder });
  await bootstrap(runtime, crypto.randomUUID());
  return {
    runtime,
    folder,
    async [Symbol.asyncDispose]() {
      await runtime.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function stockedCompany(
  { runtime }: Installation,
  code: string,
  products = PRODUCTS,
): Promise<Context> {
  const context = await addCompany(runtime, code);
  await save(context, customer, { code: "C1", name: "Customer" });
  await sql`insert into product (company_id, code, name, price, vat_rate)
    select ${context.company.id}, 'P' || lpad(n::text, 6, '0'), 'Product ' || n, 19.99, 7
    from generate_series(0, ${products - 1}::int) n`.execute(runtime.db);
  await sql`analyze product`.execute(runtime.db);
  return context;
}

export function daybook(
  { runtime }: Installation,
  ...args: string[]
): Bun.Subprocess<"ignore", "pipe", "inherit"> {
  return Bun.spawn([process.execPath, "--jsx-import-source=daybook", MAIN, ...args], {
    env: { PATH: process.env.PATH, PORT: "0", DATABASE_URL: runtime.url },
  });
}

export interface Server extends AsyncDisposable {
  readonly url: string;
  readonly pid: number;
}

/** Waits until a process says where it listens. */
export async function serverOf(child: Bun.Subprocess<"ignore", "pipe", "inherit">): Promise<Server> {
  const { value } = await child.stdout.getReader().read();
  const url = new TextDecoder().decode(value).match(/ready at (\S+)/)?.[1];
  check(url, "the server did not start");
  return {
    url,
    pid: child.pid,
    async [Symbol.asyncDispose]() {
      child.kill();
      await child.exited;
    },
  };
}

export async function cookieFor({ runtime }: Installation, context: Context): Promise<string> {
  const token = await startSession(context, "browser");
  return sessionCookie(runtime, new Request("http://127.0.0.1"), token).split(";")[0] ?? "";
}

/** Resident memory as Linux reports it: `VmRSS` for now, `VmHWM` for the most so far. */
export async function megabytesOf(pid: number, measure: "VmRSS" | "VmHWM" = "VmRSS"): Promise<number> {
  const status = await Bun.file(`/proc/${pid}/status`).text();
  return Math.round(Number(status.match(new RegExp(`${measure}:\\s*(\\d+)`))?.[1]) / 1024);
}

/** Waits until the job worker has started and the database has tidied up, so that neither is timed as something else. */
export async function settled({ runtime }: Installation): Promise<void> {
  while ((await countWorkers(runtime.db)) === 0) await Bun.sleep(100);
  await sql`vacuum analyze`.execute(runtime.db);
  await sql`checkpoint`.execute(runtime.db);
  await Bun.sleep(2000);
}
