// Stores a database of the present schema as test/fixtures/NAME, with what the API reads from it.
// Usage: DATABASE_URL=… bun scripts/fixture.ts NAME. It needs an empty database and its server's pg_dump.

import { $ } from "bun";
import { customise } from "../src/customise/store.ts";
import { storeFile } from "../src/files/files.ts";
import { books, product } from "../src/modules/books.ts";
import { cleanUp } from "../test/support/clean-up.ts";
import { recordsOf } from "../test/support/fixtures.ts";
import { CLERK, newColleague, signedInAt, startSite } from "../test/support/site.ts";

const [url, path] = [process.env.DATABASE_URL, `test/fixtures/${process.argv[2]}`];
const demo = await signedInAt(await startSite(books, url), "DEMO");
const layout = { fields: [{ name: "name", span: 2 }] };
await customise(demo.context, "product", () => ({
  added: [{ path: "shelf", type: "number" }],
  attributes: { shelf: { label: "Shelf" } },
  layout,
}));
const picture = await storeFile(demo.context, product, "picture", new File(["GIF89a"], "a.gif"));
await demo.api("POST", "/product", {
  code: "FIX",
  name: "น้ำ 螺丝",
  shelf: "7",
  picture: `${picture.id}/${picture.name}`,
});
await newColleague(demo, CLERK);
const dump =
  await $`pg_dump --no-owner --no-privileges --rows-per-insert=500 --exclude-schema=daybook_jobs --exclude-table-data=daybook_session ${url}`.text();
// Lines that start with a backslash are for psql alone.
await Bun.write(`${path}.sql.gz`, Bun.gzipSync(dump.replace(/^\\(un)?restrict .*$/gm, "")));
await Bun.write(`${path}.json.gz`, Bun.gzipSync(JSON.stringify(await recordsOf(demo))));
await cleanUp();
