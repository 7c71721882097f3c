import { beforeAll, expect, test } from "bun:test";
import { application, publish } from "daybook";
import { sql } from "kysely";
import { atEnd, until } from "../support/clean-up.ts";
import { newColleague, newCompany, signedInAt, startSite } from "../support/site.ts";

const direct = { name: "direct" };
const toAdmins = { name: "toAdmins", filter: ({ user }) => user.isAdmin };
const app = application({
  modules: [{ name: "m", label: "M", definitions: [], channels: [direct, toAdmins] }],
});

let company: object;
/** The same company, through another server on the same database. */
let elsewhere: object;
beforeAll(async () => {
  company = await newCompany(await startSite(app));
  elsewhere = await startSite(app, company.site.databaseUrl);
});

async function listen(who, { since = "", origin = elsewhere.url } = {}) {
  const socket = new WebSocket(`${elsewhere.url.replace("http", "ws")}/push?since=${since}`, {
    headers: { Cookie: who.cookie, Origin: origin },
  });
  const page = { socket, heard: [], isClosed: false };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.cursor) page.cursor = message.cursor;
    else if (message.id) page.heard.push(message.data);
  };
  socket.onclose = () => Object.assign(page, { isClosed: true });
  atEnd(() => socket.close());
  await until(() => page.cursor || page.isClosed);
  return page;
}

test("a socket needs a sign-in and this site's origin", async () => {
  const pages = [
    await listen({ cookie: "" }),
    await listen(company, { origin: "http://example.test" }),
    await listen(company),
  ];
  expect(pages.map(({ isClosed }) => isClosed)).toEqual([true, true, false]);
});

test("a message reaches chosen or filtered users of its company, on any process, at any size, only after commit", async () => {
  const clerk = await newColleague(company, []);
  const stranger = await newCompany(company.site);
  const [admin, colleague, outsider] = await Promise.all(
    [company, clerk, stranger].map((who) => listen(who)),
  );
  const large = "x".repeat(20_000);
  const undone = company.site.db.transaction().execute(async (db) => {
    await publish({ ...company.context, db }, direct, "rolled back", ["admin"]);
    throw new Error("undo");
  });
  await expect(undone).rejects.toThrow("undo");
  await publish(company.context, direct, "for nobody");
  await publish(company.context, toAdmins, large);
  await until(() => admin.heard.length > 0);
  await publish(company.context, direct, "last", ["admin", clerk.name]);
  await publish(stranger.context, direct, "theirs", ["admin"]);
  await until(() => admin.heard.includes("last") && colleague.heard.length > 0 && outsider.heard.length > 0);
  expect([admin.heard, colleague.heard, outsider.heard]).toEqual([[large, "last"], ["last"], ["theirs"]]);
});

test("a page catches up on what it missed, even from a transaction that began before it left", async () => {
  const own = await newCompany(company.site);
  const slow = await company.site.db.startTransaction().execute();
  await publish({ ...own.context, db: slow }, direct, "slow", ["admin"]);
  const first = await listen(own);
  first.socket.close();
  await slow.commit().execute();
  await publish(own.context, direct, "missed", ["admin"]);
  expect((await listen(own, { since: first.cursor })).heard).toEqual(["slow", "missed"]);
});

test("an ended sign-in gets nothing more, and a lost listener comes back", async () => {
  const own = await newCompany(company.site);
  const ended = await listen(own);
  await company.site.db
    .deleteFrom("daybook_session")
    .where("company_id", "=", own.context.company.id)
    .execute();
  await publish(own.context, direct, "too late", ["admin"]);
  await until(() => ended.isClosed);
  expect(ended.heard).toEqual([]);

  const again = await signedInAt(company.site, own.code);
  const before = await listen(again);
  await sql`select pg_terminate_backend(pid) from pg_stat_activity where query = 'listen daybook' and datname = current_database()`.execute(
    company.site.db,
  );
  await until(() => before.isClosed);
  const after = await listen(again);
  await publish(own.context, direct, "back", ["admin"]);
  await until(() => after.heard.includes("back"));
});
