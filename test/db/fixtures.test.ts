import { expect, test } from "bun:test";
import { join } from "node:path";
import { books } from "../../src/modules/books.ts";
import { recordsOf } from "../support/fixtures.ts";
import { apiAt } from "../support/served.ts";
import { administer, emptyDatabase, signedInAt, startSite } from "../support/site.ts";

const FOLDER = join(import.meta.dir, "../fixtures");
const unpacked = async (name) =>
  Buffer.from(Bun.gunzipSync(await Bun.file(join(FOLDER, name)).bytes())).toString();

test.each([...new Bun.Glob("*.sql.gz").scanSync(FOLDER)])(
  "the stored database %s opens whole, and can be worked in",
  async (name) => {
    const url = await emptyDatabase();
    await administer(url, await unpacked(name));

    const demo = await signedInAt(await startSite(books, url), "DEMO");
    const expected = JSON.parse(await unpacked(name.replace(".sql", ".json")));
    expect(await recordsOf(demo)).toMatchObject(expected);
    const { picture } = Object.values(expected).find(({ code }) => code === "FIX");
    expect(await (await demo.fetch(`/files/${picture}`)).text()).toBe("GIF89a");
    expect(await (await demo.fetch("/m/invoice/7/side/history")).text()).toContain("Posted");
    const api = await apiAt(demo.site.url);
    expect((await api("POST", "/invoice", { customer: "CU001", lines: [{ product: "FIX" }] })).status).toBe(
      201,
    );
  },
);
