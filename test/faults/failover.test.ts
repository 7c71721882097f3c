import { expect, test } from "bun:test";
import { once } from "node:events";
import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { Cluster, USER } from "../../src/db/embedded/cluster.ts";
import { atEnd, scratchFolder, until } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";
import { keepSaving, killPostgres, untilPushWorks } from "../support/faults.ts";
import { apiAt, cookieAt } from "../support/served.ts";
import { administer, PASSWORD } from "../support/site.ts";

const urlOf = ({ password }, port) => `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`;

const ask = (cluster, text) => administer(urlOf(cluster, cluster.running()?.port), text);

async function launch(cluster, setting) {
  appendFileSync(`${cluster.data}/postgresql.auto.conf`, `${setting}\n`);
  await cluster.launch();
  atEnd(() => cluster.stop());
  await until(() => cluster.running()?.port && ask(cluster, "select").catch(() => false));
}

/** A primary, and a standby that must have every commit before it counts. */
async function replicatedPair() {
  const [primary, standby] = [new Cluster(scratchFolder()), new Cluster(scratchFolder())];
  await primary.create();
  // A standby starts from a server that has run with the same limits.
  await launch(primary, "synchronous_standby_names = '*'");
  await primary.stop();
  cpSync(primary.data, standby.data, { recursive: true });
  writeFileSync(`${standby.data}/standby.signal`, "");
  await launch(primary, "");
  const source = urlOf(primary, primary.running().port);
  await launch(standby, `synchronous_standby_names = ''\nprimary_conninfo = '${source}'`);
  return { primary, standby };
}

/** Stands for a host name that follows the primary. */
async function addressFor(cluster) {
  const address = { leadsTo: cluster.running().port };
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: "127.0.0.1", port: address.leadsTo, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(() => server.close());
  return Object.assign(address, { url: urlOf(cluster, server.address().port) });
}

test("amid saves, a standby takes over from a killed primary, and saves, push and jobs go on", async () => {
  const { primary, standby } = await replicatedPair();
  const address = await addressFor(primary);
  const server = daybook(["serve"], { DATABASE_URL: address.url, DAYBOOK_ADMIN_PASSWORD: PASSWORD });
  const url = await server.ready();
  const api = await apiAt(url);
  const headers = { Cookie: await cookieAt(url), "HX-Request": "true" };
  const browse = (path, method) => fetch(url + path, { method, headers });
  await api("POST", "/customer", { code: "DOOMED", name: "Doomed" });
  const saving = keepSaving(api);
  await saving.more();
  await until(
    async () => (await ask(primary, "select from pg_stat_activity where query like 'listen d%'"))[1],
  );

  // The name moves before the standby is promoted, so Daybook meets a server that it can only read.
  await killPostgres(primary);
  address.leadsTo = standby.running().port;
  const refusals = async () =>
    (await Bun.file(standby.logFile).text()).split("STATEMENT:  listen d").length - 1;
  await until(async () => (await refusals()) >= 6);
  expect((await browse("/m/product/1")).status).toBe(503);
  expect(
    (await ask(standby, "select from pg_stat_activity where query like 'listen d%'")).length,
  ).toBeLessThan(3);

  await ask(standby, "select pg_promote()");
  await saving.more();
  await saving.expectAllThere();
  await untilPushWorks(url, api);
  expect((await browse("/m/product/1")).status).toBe(200);
  await browse("/m/customer/mass-delete?q=DOOMED&upTo=99999", "POST");
  await until(async () => (await api("GET", "/customer?q=doomed")).body.items.length === 0);
  expect(await server.stop()).toBe(0);
});
