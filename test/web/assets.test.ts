import { expect, test } from "bun:test";
import { newCompany } from "../support/site.ts";

test("all script on the invoice page is within 85 kB gzipped, under a hashed name that is cached for good", async () => {
  const company = await newCompany();
  const html = await (await company.fetch("/m/invoice/new")).text();
  let bytes = 0;
  for (const [tag] of html.matchAll(/<script[^>]*>/g)) {
    const response = await company.fetch(tag.match(/src="(\/assets\/daybook-\w{8,}\.js)"/)[1], {
      decompress: false,
      headers: { "Accept-Encoding": "gzip" },
    });
    expect([response.headers.get("Cache-Control"), response.headers.get("Content-Encoding")]).toEqual([
      expect.stringContaining("immutable"),
      "gzip",
    ]);
    bytes += (await response.bytes()).length;
  }
  expect(bytes).toBeWithin(1, 85_000);
});
