import { save } from "daybook";
import { testSite } from "daybook/testing";
import pg from "pg";
import { useEmbeddedServer } from "../../src/db/embedded/server.ts";
import { startWorker } from "../../src/jobs/worker.ts";
import { books } from "../../src/modules/books.ts";
import { newCookie, PASSWORD, signIn, uniqueName } from "../../src/testing/user.ts";
import { atEnd, lazy, scratchFolder } from "./clean-up.ts";

export { PASSWORD };

/** TEST_DATABASE_URL runs the tests against another server, whose user must be able to create databases. */
const postgres = lazy(async () => {
  if (process.env.TEST_DATABASE_URL) return process.env.TEST_DATABASE_URL;
  const server = await useEmbeddedServer(scratchFolder());
  atEnd(() => server.release());
  // It is thrown away. The tests of crashes have servers of their own.
  await administer(server.url, "alter system set fsync = off");
  await administer(server.url, "select pg_reload_conf()");
  return server.url;
});

/** Runs SQL on a connection of its own, and gives the rows. */
export async function administer(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** The URL of a new, empty database. */
export async function emptyDatabase() {
  const server = await postgres();
  const [url, name] = [new URL(server), uniqueName("test_")];
  await administer(server, `create database ${name}`);
  atEnd(() => administer(server, `drop database ${name} with (force)`));
  url.pathname = name;
  return url.href;
}

/** Serves an application on a database of its own, in the server that all tests share. */
export async function startSite(application, url) {
  const databaseUrl = url ?? (await emptyDatabase());
  const site = await testSite(application, { databaseUrl });
  atEnd(site.stop);
  return Object.assign(site, { databaseUrl, db: site.runtime.db });
}

export const booksSite = lazy(() => startSite(books));

/** The kit's user, with what the framework's own tests need besides. */
function withExtras(site, user) {
  const { context, api } = user;
  return {
    ...user,
    site,
    code: context.company.code,
    newCookie: () => newCookie(site, context),
    add: (name, values) => save(context, site.runtime.application.definitions.get(name), values),
    async configure(settings) {
      const [{ id, version }] = (await api("GET", "/settings")).body.items;
      const { status, body } = await api("PUT", `/settings/${id}`, { version, ...settings });
      if (status !== 200) throw new Error(JSON.stringify(body));
    },
  };
}

export async function signedInAt(site, code, user) {
  return withExtras(site, await signIn(site, code, user));
}

/** A company that no other test uses. */
export async function newCompany(site) {
  const home = site ?? (await booksSite());
  return withExtras(home, await home.newCompany());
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
  const key = route.startsWith("action/") ? { key: uniqueName("key") } : {};
  return company.fetch(`/f/${form}/${route}`, {
    method: "POST",
    headers: { "HX-Request": "true", "Content-Type": "application/json" },
    body: JSON.stringify({ form, head: {}, lines: [], ...key, ...body, carry }),
  });
}

/** Another user of a company, with one role of these lines. */
export async function newColleague(company, lines) {
  return withExtras(company.site, await company.colleague(lines));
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
