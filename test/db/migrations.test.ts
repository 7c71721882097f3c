import { expect, test } from "bun:test";
import { application, integer, record, sql, text } from "daybook";
import { emptyDatabase, newCompany, signedInAt, startSite } from "../support/site.ts";

const versionWith = (fields, migrations) =>
  application({
    modules: [
      {
        name: "stores",
        label: "Stores",
        definitions: [record("bin", { fields: { code: text(), ...fields } })],
        migrations,
      },
    ],
  });

const retyping = {
  name: "sizes as numbers",
  before: (db) => sql`alter table bin alter size type bigint using size::bigint`.execute(db),
};
const filling = {
  name: "free room",
  after: (db) => sql`update bin set free = coalesce(free, 0) + size`.execute(db),
};
const second = versionWith({ size: integer(), free: integer() }, [retyping, filling]);

test("a module's migrations convert what is stored, once, and all or nothing", async () => {
  const url = await emptyDatabase();
  const company = await newCompany(await startSite(versionWith({ size: text() }), url));
  await company.add("bin", { code: "A", size: "12" });
  const failing = { name: "faulty", after: (db) => sql`select nonsense`.execute(db) };
  expect(await startSite(versionWith({ size: integer() }, [retyping, failing]), url).catch(String)).toContain(
    '"faulty" of "stores" failed',
  );
  expect((await company.api("GET", "/bin/1")).body.size).toBe("12");
  await startSite(second, url);
  const later = await signedInAt(await startSite(second, url), company.code);
  expect((await later.api("GET", "/bin/1")).body).toMatchObject({ size: 12, free: 12 });
});

test("a new database skips the conversions, and one of a later release is refused", async () => {
  const site = await startSite(second);
  expect((await (await newCompany(site)).add("bin", { code: "A", size: 3 })).size).toBe(3);
  await sql`insert into daybook_migration values ('999-future', '2999')`.execute(site.db);
  expect(await startSite(second, site.databaseUrl).catch(String)).toContain("A later release");
});
