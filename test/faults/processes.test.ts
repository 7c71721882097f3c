import { afterAll, beforeAll, expect, test } from "bun:test";
import { until } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import { apiAt, cookieAt, socketAt } from "../support/served.ts";
import { carryIn, codeOf, emptyDatabase, PASSWORD } from "../support/site.ts";

const SALE = { customer: "CU001", date: "2002-02-02", lines: [{ product: "BLT-02" }] };

let [servers, env, urls, one, two, cookie] = [];
beforeAll(async () => {
  env = { DATABASE_URL: await emptyDatabase(), DAYBOOK_ADMIN_PASSWORD: PASSWORD };
  servers = [daybook(["serve"], env), daybook(["serve"], env)];
  urls = await Promise.all(servers.map((server) => server.ready()));
  [one, two, cookie] = [await apiAt(urls[0]), await apiAt(urls[1]), await cookieAt(urls[0])];
});

afterAll(() => Promise.all(servers.map((server) => server.stop())));

/** A browser's request, which goes to the other process than its last one did. */
async function browse(path, body) {
  urls.reverse();
  const headers = { Cookie: cookie, "HX-Request": "true", "Content-Type": "application/json" };
  return (await fetch(urls[0] + path, { method: body === undefined ? "GET" : "POST", headers, body })).text();
}

test("numbers have no gaps, and push crosses over", async () => {
  const heard = await socketAt(urls[1]);
  await one("POST", "/invoice", SALE);
  await until(() => heard.some(({ channel }) => channel === "records"));
  const saved = await Promise.all([one, two, one, two].map((api) => api("POST", "/invoice", SALE)));
  expect(saved.map(({ body }) => body.number.slice(-4)).sort()).toEqual(["0002", "0003", "0004", "0005"]);
});

test("a form, its unsaved work and its save can each go to another process", async () => {
  const form = {
    form: "customer",
    carry: carryIn(await browse("/m/customer/new"), "customer"),
    head: { code: "TWO", name: "Two" },
    lines: [],
  };
  await browse("/f/customer/presence", JSON.stringify({ ...form, work: "keep" }));
  expect(await browse("/m/customer/recovery")).toContain("recover=");
  for (const _ of urls)
    expect(await browse("/f/customer/action/submit", JSON.stringify({ ...form, key: "once" }))).toContain(
      "TWO saved",
    );
  expect(await browse("/m/customer/recovery")).toBe("");
});

test("locks, rights, settings, themes and jobs hold on both", async () => {
  const { body: role } = await one("POST", "/role", {
    code: "R",
    name: "R",
    lines: [{ module: "product", edit: true }],
  });
  await two("POST", "/user", { code: "kim", password: PASSWORD, lines: [{ role: "R" }] });
  const login = JSON.stringify({ company: "DEMO", username: "kim", password: PASSWORD });
  const { token } = await (await fetch(`${urls[0]}/api/login`, { method: "POST", body: login })).json();
  const edits = () =>
    Promise.all(
      [one, two].map(async (api) =>
        codeOf(await api("PUT", "/product/1", { version: 1 }, { Authorization: `Bearer ${token}` })),
      ),
    );
  await browse("/m/product/1");
  expect(await edits()).toEqual(["423 lease.held", "423 lease.held"]);
  await one("PUT", `/role/${role.id}`, { version: 1, lines: [] });
  expect(await edits()).toEqual(["403 access.denied", "403 access.denied"]);

  const [{ id, version }] = (await one("GET", "/settings")).body.items;
  await two("PUT", `/settings/${id}`, { version, dateOrder: "YMD" });
  await browse("/m/theme/company", "from=dark&scheme=dark");
  for (const _ of urls) expect(await browse("/m/invoice?month=2002-02")).toMatch(/name=dark.*2002\/02\/02/s);

  const [job] = (await browse("/m/customer/mass-delete?q=TWO&upTo=99999", "")).match(/\/jobs\/[\w-]+/);
  await until(async () => JSON.parse(await browse(`${job}/news`)).state === "done");
  expect((await two("GET", "/customer?q=two")).body.items).toEqual([]);
});

test.if(process.platform === "linux")(
  "--workers shares a port among its processes, and with no other instance",
  async () => {
    const server = daybook(["serve", "--workers", "2"], { ...env, DAYBOOK_LOG: "requests" });
    const url = await server.ready();
    await until(async () => {
      await fetch(`${url}/healthz`, { keepalive: false });
      return new Set(server.printed.err.match(/"pid":\d+/g)).size === 2;
    });
    expect(
      (await daybook(["serve", "--workers", "2"], { ...env, PORT: new URL(url).port }).result()).err,
    ).toContain("Cannot listen");
    server.child.kill();
    expect((await server.result()).status).toBe(0);
  },
);

test("a program that asks too often is refused, and others are not", async () => {
  servers.push(daybook(["serve"], { ...env, DAYBOOK_RATE_LIMIT: "1" }));
  const url = await servers.at(-1).ready();
  const [greedy, modest] = [await apiAt(url), await apiAt(url)];
  await until(async () => codeOf(await greedy("GET", "/section")) === "429 request.tooMany");
  expect((await modest("GET", "/section")).status).toBe(200);
});
