import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addCompany, bootstrap } from "../access/companies.ts";
import type { Application } from "../app/application.ts";
import { openRuntime, type Runtime } from "../app/runtime.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { startWorker } from "../jobs/worker.ts";
import { type Listening, listen } from "../web/server.tsx";
import { type CheckOptions, faultsOf } from "./check.ts";
import { PASSWORD, signIn, type TestUser, uniqueName } from "./user.ts";

/** An application that is being served on a loopback port, for tests. */
export interface TestSite {
  readonly url: string;
  /** Set it to fix the time. */
  clock: Date | undefined;
  /** Makes a company that no other test uses, with what the modules set up, and signs its admin in. */
  newCompany(): Promise<TestUser>;
  /** Checks a stored definition's structure, rights, translations and export-import round trip. Returns the faults. */
  check<D extends Definition>(definition: D, options?: NoInfer<CheckOptions<D>>): Promise<string[]>;
  stop(): Promise<void>;
  /** @internal */
  readonly runtime: Runtime;
  /** @internal */
  readonly routes: Listening["routes"];
}

interface TestSiteOptions {
  /** A database for tests alone. By default, an embedded one is made, and removed again by `stop`. */
  readonly databaseUrl?: string;
  /** Runs jobs and reports too, in this process. */
  readonly withJobs?: boolean;
}

export async function testSite(
  application: Application,
  { databaseUrl: url, withJobs }: TestSiteOptions = {},
): Promise<TestSite> {
  // Undoes what has been started, also if the rest fails.
  await using starting = new AsyncDisposableStack();
  const scratch = (): string =>
    starting.adopt(mkdtempSync(join(tmpdir(), "daybook-test-")), (folder) =>
      rmSync(folder, { recursive: true }),
    );
  const opened = await openRuntime(application, url ? { url } : { folder: scratch() });
  starting.defer(opened.close);
  let clock: Date | undefined;
  const runtime: Runtime = { ...opened, now: () => clock ?? new Date() };
  await bootstrap(runtime, PASSWORD);
  const server = await listen(runtime, { hostname: "127.0.0.1", port: 0 });
  starting.defer(server.stop);
  if (withJobs) starting.defer(await startWorker(runtime));
  const running = starting.move();
  const site: TestSite = {
    url: server.url,
    runtime,
    routes: server.routes,
    get clock() {
      return clock;
    },
    set clock(instant) {
      clock = instant;
    },
    newCompany: async () => signIn(site, (await addCompany(runtime, uniqueName("T"))).company.code),
    check: (definition, options = {}) => faultsOf(site, definition, options),
    stop: () => running.disposeAsync(),
  };
  return site;
}
