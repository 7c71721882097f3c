import { beforeAll, expect, test } from "bun:test";
import { newShop, postForm } from "../support/site.ts";

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const sale = { customer: "ACME", lines: [{ product: "A100" }] };

test("a record is added, read, changed once per version, and deleted", async () => {
  const added = await shop.api("POST", "/customer", { code: "NEW", name: "น้ำดื่ม 螺丝" });
  expect(added).toMatchObject({ status: 201, body: { version: 1, name: "น้ำดื่ม 螺丝", taxId: "" } });
  const path = `/customer/${added.body.id}`;
  const changes = await Promise.all(["A", "B"].map((name) => shop.api("PUT", path, { version: 1, name })));
  expect(changes.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await shop.api("PUT", path, { name: "C" })).status).toBe(422);
  expect((await shop.api("DELETE", path)).body).toMatchObject({ code: "NEW", version: 2 });
  expect((await shop.api("GET", path)).status).toBe(404);
});

test("lines are replaced as a whole, keep their keys, and stay if they are left out", async () => {
  const { body } = await shop.api("POST", "/invoice", {
    ...sale,
    lines: [{ product: "A100" }, { product: "B200" }],
  });
  const lines = [{ product: "C300" }, { key: body.lines[1].key, qty: "2" }];
  await shop.api("PUT", `/invoice/${body.id}`, { version: 1, lines });
  await shop.api("PUT", `/invoice/${body.id}`, { version: 2, reference: "kept" });
  expect((await shop.api("GET", `/invoice/${body.id}`)).body).toMatchObject({
    net: "1350.00",
    lines: [{ product: "C300" }, { key: body.lines[1].key, product: "B200", qty: "2.00" }],
  });
});

test("a record in use cannot be deleted", async () => {
  await shop.add("invoice", sale);
  const [{ id }] = (await shop.api("GET", "/customer?q=acme")).body.items;
  expect(await shop.api("DELETE", `/customer/${id}`)).toMatchObject({
    status: 409,
    body: { errors: [{ code: "record.inUse" }] },
  });
});

test.each([
  ["POST", "/customer", "{", 422, "request.json"],
  ["POST", "/customer", "[]", 422, "request.object"],
  ["POST", "/customer", { code: "acme", name: "Twin" }, 422, "rule.unique"],
  ["POST", "/customer", { code: "X", name: "a\0b" }, 422, "text.characters"],
  ["POST", "/customer", { code: "X", name: "\ud800" }, 422, "text.characters"],
  ["POST", "/customer", { code: "X", name: { a: 1 } }, 422, "field.notPlain"],
  ["POST", "/customer", '{"code":"X","name":"X","__proto__":"x"}', 422, "field.unknown"],
  ["POST", "/product", { code: "X", name: "X", price: "1,000" }, 422, "number.notPlain"],
  ["POST", "/product", { code: "X", name: "X", price: 0.1 + 0.2 }, 422, "number.notPlain"],
  ["POST", "/invoice", { ...sale, date: "2025-02-29" }, 422, "date.day"],
  ["POST", "/invoice", { ...sale, lines: [] }, 422, "lines.none"],
  ["POST", "/invoice", { ...sale, lines: [1] }, 422, "lines.notList"],
  [
    "POST",
    "/invoice",
    { ...sale, lines: [{ product: "A100", qty: "999999999999999" }] },
    422,
    "number.tooLarge",
  ],
  ["POST", "/invoice", { ...sale, lines: Array(5001).fill({}) }, 413, "lines.many"],
  ["POST", "/invoice", { reference: "x".repeat(9_000_000) }, 413, "request.tooLarge"],
  ["POST", "/settings", { name: "Second" }, 409, "record.single"],
  ["GET", "/nothing", undefined, 404, "request.notFound"],
  ["GET", "/invoice/99999999999999999999", undefined, 404, "record.notFound"],
  ["GET", "/invoice?limit=-1", undefined, 422, "list.limit"],
  ["GET", "/invoice?after=x", undefined, 422, "list.cursor"],
  ["GET", `/invoice?after=${btoa('["-date","soon",1]')}`, undefined, 422, "list.cursor"],
  ["GET", "/invoice?sort=constructor", undefined, 422, "list.sort"],
])("bad request %#: %s %s", async (method, path, body, status, code) => {
  const reply = await shop.api(method, path, body);
  expect([reply.status, reply.body.errors[0].code]).toEqual([status, code]);
  expect(reply.body.errors[0].message).not.toBe(code);
});

test.each(["", "date", "-total", "customer", "-reference"])(
  "paging by %j visits every row once, in order",
  async (sort) => {
    const own = await newShop();
    for (let index = 0; index < 7; index++) {
      const lines = [{ product: "A100", qty: index % 3 }];
      await own.add("invoice", {
        customer: index % 2 ? "ACME" : "BOLT",
        reference: ["", "b", "A"][index % 3],
        lines,
      });
    }
    const paged = [];
    for (let after = ""; after !== null; ) {
      const { body } = await own.api("GET", `/invoice?limit=2&sort=${sort}&after=${after}`);
      paged.push(...body.items);
      after = body.next;
    }
    expect(paged).toHaveLength(7);
    expect(paged).toEqual((await own.api("GET", `/invoice?sort=${sort}`)).body.items);
    expect(paged[0].lines).toBeUndefined();
  },
);

test("search takes wildcards literally, and looks at the customer's name", async () => {
  const own = await newShop();
  await own.add("invoice", { ...sale, reference: "50%_off" });
  await own.add("invoice", { ...sale, customer: "BOLT", reference: "50 off" });
  const found = async (q) =>
    (await own.api("GET", `/invoice?q=${encodeURIComponent(q)}`)).body.items.map((item) => item.reference);
  expect(await found("%_")).toEqual(["50%_off"]);
  expect(await found("NUT off")).toEqual(["50 off"]);
  expect(await found("\0")).toEqual([]);
});

test("companies never see each other's rows", async () => {
  const { id } = await shop.add("invoice", sale);
  await shop.add("customer", { code: "SECRET", name: "Secret" });
  const other = await newShop();
  for (const method of ["GET", "PUT", "DELETE"]) {
    expect(
      (await other.api(method, `/invoice/${id}`, method === "PUT" ? { version: 1 } : undefined)).status,
    ).toBe(404);
  }
  expect((await other.api("GET", "/invoice")).body.items).toEqual([]);
  expect((await other.api("POST", "/invoice", { ...sale, customer: "SECRET" })).status).toBe(422);
  expect((await other.fetch(`/m/invoice/${id}`)).status).toBe(404);
  const found = await (await postForm(other, "/m/invoice/new", "invoice", "search/customer")).text();
  expect([found.includes("Acme"), found.includes("Secret")]).toEqual([true, false]);
});
