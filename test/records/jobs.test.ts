import { beforeAll, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startJob } from "daybook";
import { sql } from "kysely";
import { jobOf } from "../../src/jobs/jobs.ts";
import { unreadCount } from "../../src/push/alerts.ts";
import { scratchFolder, until } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import app, { jobs } from "../support/jobs-app.ts";
import { newColleague, newCompany, startSite } from "../support/site.ts";

let company: object;
let worker: object;

function startWorker() {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "daybook.config.ts"),
    `export { default } from ${JSON.stringify(join(import.meta.dir, "../support/jobs-app.ts"))};`,
  );
  return daybook(["work"], { DATABASE_URL: company.site.databaseUrl }, { cwd });
}

beforeAll(async () => {
  company = await newCompany(await startSite(app));
  worker = startWorker();
});

const reaches = (id, holds) => until(async () => jobOf(company.context, id).then((job) => holds(job) && job));
const post = (path, who = company) => who.fetch(path, { method: "POST", headers: { "HX-Request": "true" } });

test("progress nests, a job is its user's alone, and Cancel ends it with an alert", async () => {
  const id = await startJob(company.context, jobs.once, {});
  expect((await reaches(id, ({ progress }) => progress?.description === "Stalling")).progress.percent).toBe(
    50,
  );
  expect((await post(`/jobs/${id}/cancel`, await newColleague(company, []))).status).toBe(404);
  await post(`/jobs/${id}/cancel`);
  await reaches(id, ({ state }) => state === "cancelled");
  expect(await unreadCount(company.context)).toBe(1);
});

test("a refusal fails a job with its reason", async () => {
  const id = await startJob(company.context, jobs.refused, {});
  expect((await reaches(id, ({ state }) => state === "failed")).outcome.message).toBe("Out of paper");
});

test("the worker service stops and starts, and waiting jobs then run", async () => {
  const shows = (text) =>
    until(async () => (await (await company.fetch("/home/service")).text()).includes(text));
  await post("/services/worker/stop");
  await shows("Stopped");
  const id = await startJob(company.context, jobs.refused, {});
  await shows("Waiting jobs: 1");
  await post("/services/worker/start");
  await reaches(id, ({ state }) => state === "failed");
  await shows("Running");
});

test("after its process is killed, a job is tried again or shown as failed", async () => {
  const ids = [
    await startJob(company.context, jobs.once, {}),
    await startJob(company.context, jobs.again, {}),
  ];
  for (const id of ids) await reaches(id, ({ progress }) => progress?.description === "Stalling");
  worker.child.kill("SIGKILL");
  await worker.child.exited;
  // As if the ten seconds without a heartbeat had passed.
  await sql`update daybook_jobs.job set heartbeat_on = now() - interval '1 minute' where state = 'active'`.execute(
    company.site.db,
  );
  worker = startWorker();
  expect((await reaches(ids[0], ({ state }) => state === "failed")).outcome.message).toBe("job.interrupted");
  expect((await reaches(ids[1], ({ state }) => state === "done")).outcome.message).toBe("Second try");
});
