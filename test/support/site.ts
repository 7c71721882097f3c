import { randomBytes } from "node:crypto";
import { save } from "daybook";
import pg from "pg";
import { addCompany, bootstrap } from "../../src/access/companies.ts";
import { actAs } from "../../src/access/members.ts";
import { startSession } from "../../src/access/sessions.ts";
import { openRuntime } from "../../src/app/runtime.ts";
import { useEmbeddedServer } from "../../src/db/embedded/server.ts";
import { startWorker } from "../../src/jobs/worker.ts";
import { books } from "../../src/modules/books.ts";
import { listen } from "../../src/web/server.tsx";
import { sessionCookie } from "../../src/web/session-cookie.ts";
import { atEnd, lazy, scratchFolder } from "./clean-up.ts";

export const PASSWORD = "correct horse battery";

const unique = (prefix) => prefix + randomBytes(5).toString("hex");

/** TEST_DATABASE_URL runs the tests against another server, whose user must be able to create databases. */
const postgres = lazy(async () => {
  if (process.env.TEST_DATABASE_URL) return process.env.TEST_DATABASE_URL;
  const server = await useEmbeddedServer(scratchFolder());
  atEnd(() => server.release());
  return server.url;
});

async function administer(statement) {
  const client = new pg.Client(await postgres());
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** The URL of a new, empty database. */
export async function emptyDatabase() {
  const url = new URL(await postgres());
  const name = unique("test_");
  await administer(`create database ${name}`);
  atEnd(() => administer(`drop database ${name} with (force)`));
  url.pathname = name;
  return url.href;
}

/** Serves an application on a database of its own. Setting `site.clock` fixes the time. */
export async function startSite(application, databaseUrl) {
  const site = { clock: undefined, databaseUrl: databaseUrl ?? (await emptyDatabase()) };
  const opened = await openRuntime(application, { url: site.databaseUrl });
  const runtime = { ...opened, now: () => site.clock ?? new Date() };
  await bootstrap(runtime, PASSWORD);
  const server = await listen(runtime, { hostname: "127.0.0.1", port: 0 });
  atEnd(async () => {
    await server.stop();
    await runtime.close();
  });
  return Object.assign(site, { runtime, db: runtime.db, url: server.url, routes: server.routes });
}

export const booksSite = lazy(() => startSite(books));

/** A user's hold on a company: a context for code, `api` for JSON, and `fetch` as their browser would. */
export async function signedInAt(site, code, user = "admin") {
  const context = await actAs(site.runtime, code, user);
  const token = await startSession(context, "api");
  const newCookie = async () =>
    sessionCookie(site.runtime, new Request(site.url), await startSession(context, "browser")).split(";")[0];
  const cookie = await newCookie();

  async function api(method, path, body, headers = {}) {
    const response = await fetch(`${site.url}/api${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }

  return {
    site,
    code,
    context,
    token,
    cookie,
    newCookie,
    api,
    fetch: (path, init = {}) =>
      fetch(site.url + path, { redirect: "manual", ...init, headers: { Cookie: cookie, ...init.headers } }),
    add: (name, values) => save(context, site.runtime.application.definitions.get(name), values),
    async configure(settings) {
      const [{ id, version }] = (await api("GET", "/settings")).body.items;
      const { status, body } = await api("PUT", `/settings/${id}`, { version, ...settings });
      if (status !== 200) throw new Error(JSON.stringify(body));
    },
  };
}

/** A company that no other test uses. */
export async function newCompany(site) {
  const home = site ?? (await booksSite());
  const { company } = await addCompany(home.runtime, unique("T"));
  return signedInAt(home, company.code);
}

/** A company of the books with a few customers and products. */
export async function newShop() {
  const shop = await newCompany();
  await shop.add("customer", { code: "ACME", name: "Acme Ltd" });
  await shop.add("customer", { code: "BOLT", name: "Bolt & <Nut>" });
  for (const [code, name, price, vatRate] of [
    ["A100", "Anchor", "4.00", 0],
    ["A1001", "Anchor chain", "9.00", 0],
    ["B200", "Bucket", "50.00", 7],
    ["C300", "Cable", "1250.00", 7],
  ]) {
    await shop.add("product", { code, name, price, vatRate });
  }
  return shop;
}

export function carryIn(html, form) {
  return html.match(new RegExp(`id="${form}--carry" value="([^"]+)"`))?.[1];
}

/** Posts to a form's route as the script would, with the carry from the page that the form is on. */
export async function postForm(company, page, form, route, body = {}) {
  const carry = body.carry ?? carryIn(await (await company.fetch(page)).text(), body.form ?? form);
  const key = route.startsWith("action/") ? { key: unique("key") } : {};
  return company.fetch(`/f/${form}/${route}`, {
    method: "POST",
    headers: { "HX-Request": "true", "Content-Type": "application/json" },
    body: JSON.stringify({ form, head: {}, lines: [], ...key, ...body, carry }),
  });
}

/** Another user of a company, with one role of these lines. */
export async function newColleague(company, lines, values = {}) {
  const name = unique("u");
  await company.add("role", { code: name, name: "Role", lines });
  await company.add("user", { code: name, password: PASSWORD, lines: [{ role: name }], ...values });
  return Object.assign(await signedInAt(company.site, company.code, name), { name });
}

/** The role of someone who types invoices. */
export const CLERK = [
  { module: "invoice", add: true, edit: true },
  { module: "customer" },
  { module: "product" },
];

export const SALE = { customer: "ACME", lines: [{ product: "B200", qty: "2" }] };

export function codeOf({ status, body }) {
  return `${status} ${body.errors?.[0].code ?? ""}`.trim();
}

/** Runs a site's jobs in this process. */
export function withWorker(site) {
  site.working ??= startWorker(site.runtime).then(atEnd);
  return site.working;
}
