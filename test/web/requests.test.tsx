import { beforeAll, expect, test } from "bun:test";
import { application, record, schema, text } from "daybook";
import { Elysia } from "elysia";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { newColleague, newCompany, startSite } from "../support/site.ts";

// What Daybook relies on Elysia for: when bodies are parsed, and which routes a hook covers.

closePagesAfterEach();

const app = application({
  modules: [
    {
      name: "plain",
      label: "Plain",
      definitions: [record("slip", { fields: { code: text() } })],
      routes: (routes) =>
        routes
          .post("/length", ({ body }) => String(body.text.length), {
            body: schema.Object({ text: schema.String(), more: schema.Optional(schema.Unknown()) }),
          })
          .post("/own", ({ request }) => request.text(), { parse: "none" })
          .get("/fixed", "secret")
          .group("/group", (group) => group.get("/in", () => "secret"))
          .guard({}, (guarded) => guarded.get("/guarded", () => "secret"))
          .use(new Elysia().get("/plug-in", () => "secret"))
          .mount("/mounted", () => new Response("secret")),
    },
    { name: "next", label: "Next", definitions: [], routes: (routes) => routes.get("/next", () => "open") },
  ],
});

let company: object;
beforeAll(async () => {
  company = await newCompany(await startSite(app));
});

const anonymously = (path, init) => fetch(company.site.url + path, { redirect: "manual", ...init });
const posting = (body) => ({
  method: "POST",
  headers: { "HX-Request": "true", "Content-Type": "application/json" },
  body,
});
const textOfSize = (megabytes) => JSON.stringify({ text: "x".repeat(megabytes * 1_000_000) });
const inChunks = (body) => new Blob([body]).stream().pipeThrough(new TransformStream());

test("however a module adds a route, it is for that module's users alone", async () => {
  const other = await newColleague(company, [{ module: "next" }]);
  for (const path of ["/fixed", "/group/in", "/guarded", "/plug-in", "/mounted/any"]) {
    const statuses = [anonymously(path), anonymously(path, { method: "HEAD" }), other.fetch(path)];
    expect([path, ...(await Promise.all(statuses)).map(({ status }) => status)]).toEqual([
      path,
      303,
      303,
      403,
    ]);
    expect(await (await company.fetch(path)).text()).toBe("secret");
  }
  expect(await (await other.fetch("/next")).text()).toBe("open");
});

test("a body in chunks arrives whole, and has the same limit", async () => {
  const sent = (path, megabytes) => company.fetch(path, posting(inChunks(textOfSize(megabytes))));
  expect(await (await sent("/length", 2)).text()).toBe("2000000");
  expect(await (await sent("/own", 2)).text()).toBe(textOfSize(2));
  const refused = await sent("/length", 9);
  expect([refused.status, await refused.text()]).toEqual([413, expect.stringContaining("8 MB")]);
});

test("text that is called a file keeps the limit of text", async () => {
  const headers = { "Content-Type": "application/octet-stream" };
  expect((await company.api("POST", "/slip", textOfSize(9), headers)).status).toBe(413);
});

test("a large body is not parsed for someone who is not signed in", async () => {
  const broken = textOfSize(2).slice(1);
  for (const path of ["/length", "/api/login"]) {
    expect((await anonymously(path, posting(broken))).status).toBe(401);
    expect((await anonymously(path, posting(inChunks(broken)))).status).toBe(401);
  }
  expect((await company.fetch("/length", posting(broken))).status).toBe(422);
});

test("JSON with more values than any form has is refused", async () => {
  const sent = (count) =>
    company.fetch("/length", posting(JSON.stringify({ text: "x", more: Array(count).fill(0) })));
  expect((await sent(550_000)).status).toBe(200);
  expect((await sent(650_000)).status).toBe(422);
});

test("a browser that is still sending a large body is told that its sign-in has ended", async () => {
  const { page } = await openPage({ site: company.site }, "/login");
  const status = await page.evaluate(
    async (init) => (await fetch("/length", { ...init, body: "x".repeat(7_000_000) })).status,
    posting(""),
  );
  expect(status).toBe(401);
});
