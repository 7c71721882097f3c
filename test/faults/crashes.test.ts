import { expect, test } from "bun:test";
import pg from "pg";
import { Cluster } from "../../src/db/embedded/cluster.ts";
import { openQueue } from "../../src/jobs/queue.ts";
import { scratchFolder, until } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import { keepSaving, killPostgres, sale, untilPushWorks } from "../support/faults.ts";
import { PNG } from "../support/gallery.ts";
import { apiAt } from "../support/served.ts";
import { administer, emptyDatabase, PASSWORD } from "../support/site.ts";

test("amid saves, the application and then PostgreSQL are killed, and nothing is lost, partial or doubled", async () => {
  const env = { DAYBOOK_DATA: scratchFolder(), DAYBOOK_ADMIN_PASSWORD: PASSWORD };
  const first = daybook(["serve"], env);
  const url = await first.ready();
  const api = await apiAt(url);
  const saving = keepSaving(api);
  await saving.more();

  first.child.kill("SIGKILL");
  await first.child.exited;
  const second = daybook(["serve"], { ...env, PORT: new URL(url).port });
  await second.ready();
  await saving.more();

  await killPostgres(new Cluster(env.DAYBOOK_DATA));
  await saving.more();
  await saving.expectAllThere();
  await untilPushWorks(url, api);
  expect(await second.stop()).toBe(0);
});

test("SIGTERM lets a save that has begun finish, and the log has its id and no secret", async () => {
  const env = {
    DATABASE_URL: await emptyDatabase(),
    DAYBOOK_ADMIN_PASSWORD: PASSWORD,
    DAYBOOK_LOG: "requests",
  };
  const server = daybook(["serve"], env);
  const url = await server.ready();
  const api = await apiAt(url);
  const blocker = new pg.Client(env.DATABASE_URL);
  await blocker.connect();
  await blocker.query("begin; lock daybook_counter");
  const saving = api("POST", "/invoice?note=private", sale("last"), { "X-Request-Id": "traced" });
  await until(
    async () =>
      (
        await blocker.query(
          "select from pg_locks where not granted and relation = 'daybook_counter'::regclass",
        )
      ).rowCount,
  );
  server.child.kill("SIGTERM");
  await until(() =>
    fetch(`${url}/healthz`, { keepalive: false }).then(
      () => false,
      () => true,
    ),
  );
  await blocker.end();
  expect((await saving).status).toBe(201);
  const { status, err } = await server.result();
  const lines = err
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([status, lines.find(({ request }) => request === "traced")]).toMatchObject([
    0,
    { path: "/api/invoice", status: 201, user: "admin" },
  ]);
  for (const secret of [PASSWORD, "private", new URL(env.DATABASE_URL).password || PASSWORD, api.token])
    expect(err).not.toContain(secret);
});

test("a backup taken during work restores whole, files included, and never over a database", async () => {
  const [env, file] = [
    { DAYBOOK_DATA: scratchFolder(), DAYBOOK_ADMIN_PASSWORD: PASSWORD },
    `${scratchFolder()}/books.backup`,
  ];
  const original = daybook(["serve"], env);
  const api = await apiAt(await original.ready());
  const picture = (await api("POST", "/product/upload/picture?name=a.png", PNG)).body.value;
  await api("POST", "/product", { code: "PIC", name: "Pictured", picture });
  const contents = (at) =>
    Promise.all(
      ["product", "customer", "journal", "invoice/7"].map((path) => at("GET", `/${path}?limit=1000`)),
    );
  const saving = keepSaving(api);
  await saving.more();
  expect(await daybook(["backup", file], env).result()).toMatchObject({ status: 0, err: "" });
  await saving.expectAllThere();
  expect((await daybook(["restore", file], env).result()).err).toContain("There is a database");

  const elsewhere = { DAYBOOK_DATA: `${scratchFolder()}/new` };
  expect((await daybook(["restore", import.meta.path], elsewhere).result()).err).toContain("no whole backup");
  expect(await daybook(["restore", file], elsewhere).result()).toMatchObject({ status: 0, err: "" });
  const copy = daybook(["serve"], elsewhere);
  const url = await copy.ready();
  const restored = await apiAt(url);
  expect(await contents(restored)).toEqual(await contents(api));
  expect((await restored("GET", "/invoice?q=k0")).body.items.length).toBeGreaterThan(0);
  expect(
    Buffer.from(
      await (
        await fetch(`${url}/files/${picture}`, { headers: { Authorization: `Bearer ${restored.token}` } })
      ).bytes(),
    ),
  ).toEqual(PNG);
  expect(await Promise.all([original.stop(), copy.stop()])).toEqual([0, 0]);
}, 120_000);

test("a job queue that failed to open does not keep the process from ending", async () => {
  const env = { DATABASE_URL: await emptyDatabase(), DAYBOOK_ADMIN_PASSWORD: PASSWORD };
  await (await openQueue(env.DATABASE_URL, false)).stop();
  await administer(env.DATABASE_URL, "drop function daybook_jobs.create_queue");
  // An assistant starts no job process, whose own failure would be logged too.
  const server = daybook(["serve"], { ...env, DAYBOOK_ROLE: "assistant" });
  await until(() => server.printed.err.includes("create_queue"));
  expect(await server.stop()).toBe(0);
});
