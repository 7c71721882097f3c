import { expect, test } from "bun:test";
import pg from "pg";
import { Cluster } from "../../src/db/embedded/cluster.ts";
import { scratchFolder, until } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import { PNG } from "../support/gallery.ts";
import { apiAt, socketAt } from "../support/served.ts";
import { emptyDatabase, PASSWORD } from "../support/site.ts";

const LINES = Array(3).fill({ product: "BLT-02" });
const sale = (reference) => ({ customer: "CU001", date: "2001-01-15", reference, lines: LINES });

/** Four clerks who save without a pause, and repeat a save with its key until it is acknowledged. */
function keepSaving(api) {
  const acknowledged = new Map();
  let [count, isOver] = [0, false];
  async function clerk() {
    while (!isOver) {
      const key = `k${count++}`;
      const attempt = () =>
        api("POST", "/invoice", sale(key), { "Idempotency-Key": key }).catch(() => ({ status: 503 }));
      const { status, body } = await until(() => attempt().then((reply) => reply.status !== 503 && reply));
      expect(status).toBe(201);
      acknowledged.set(key, body.number);
    }
  }
  const clerks = Promise.all([clerk(), clerk(), clerk(), clerk()]);
  return {
    async more() {
      const goal = acknowledged.size + 15;
      await Promise.race([clerks, until(() => acknowledged.size >= goal)]);
    },
    async expectAllThere() {
      isOver = true;
      await clerks;
      const heads = [];
      for (let after = ""; after !== null; ) {
        const { items, next } = (await api("GET", `/invoice?q=-0101-&limit=1000&sort=number&after=${after}`))
          .body;
        heads.push(...items.filter(({ date }) => date === "2001-01-15"));
        after = next;
      }
      expect(new Map(heads.map(({ reference, number }) => [reference, number]))).toEqual(acknowledged);
      expect(heads.map(({ number }) => Number(number.slice(-4)))).toEqual(
        [...acknowledged].map((_, index) => index + 1),
      );
      for (const { id } of heads) expect((await api("GET", `/invoice/${id}`)).body.lines).toHaveLength(3);
    },
  };
}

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

  const { pid } = new Cluster(env.DAYBOOK_DATA).running();
  const backends = (
    await Bun.file(`/proc/${pid}/task/${pid}/children`)
      .text()
      .catch(() => "")
  )
    .split(" ")
    .filter(Boolean);
  for (const doomed of [pid, ...backends])
    await Promise.try(() => process.kill(Number(doomed), "SIGKILL")).catch(() => {});
  await saving.more();
  await saving.expectAllThere();
  // The listener closes every socket when it comes back, so one may have to be opened again.
  let socket = await socketAt(url);
  await until(async () => {
    if (socket.isClosed) socket = await socketAt(url);
    await api("POST", "/invoice", sale("heard"));
    return socket.some(({ channel }) => channel === "records");
  });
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
