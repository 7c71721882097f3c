import { expect, test } from "bun:test";
import { application, integer, record, text } from "daybook";
import { openRuntime } from "../../src/app/runtime.ts";
import { emptyDatabase, signedInAt, startSite } from "../support/site.ts";

const withFields = (fields) =>
  application({
    modules: [
      { name: "m", label: "M", definitions: [record("order", { fields: { code: text(), ...fields } })] },
    ],
  });

test("processes that start together take turns", async () => {
  const url = await emptyDatabase();
  const runtimes = await Promise.all([1, 2, 3].map(() => openRuntime(withFields({}), { url })));
  expect(new Set(runtimes.map(({ secret }) => secret)).size).toBe(1);
  for (const runtime of runtimes) await runtime.close();
});

test("columns are added and never dropped; retyping one asks for a migration", async () => {
  const url = await emptyDatabase();
  const start = async (fields) => signedInAt(await startSite(withFields(fields), url), "DEMO");
  const { id } = await (await start({ size: text() })).add("order", { code: "A", size: "large" });
  await (await start({ count: integer() })).api("PUT", `/order/${id}`, { version: 1, count: 3 });
  const both = await start({ size: text(), count: integer() });
  expect((await both.api("GET", `/order/${id}`)).body).toMatchObject({ size: "large", count: 3 });
  await expect(start({ size: integer() })).rejects.toThrow(
    /order.size is text, but its field needs bigint. Write a migration/,
  );
});
