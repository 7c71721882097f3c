import { expect, test } from "bun:test";
import { application, Form, integer, record, text } from "daybook";
import { actAs } from "../../src/access/members.ts";
import { arranged } from "../../src/customise/apply.ts";
import { customise } from "../../src/customise/store.ts";
import { headNamesOf } from "../../src/forms/definition/definition.ts";
import { books, invoice } from "../../src/modules/books.ts";
import { importInto, stored } from "../support/exchange.ts";
import { PNG } from "../support/gallery.ts";
import {
  CLERK,
  carryIn,
  codeOf,
  newColleague,
  newCompany,
  newShop,
  postForm,
  SALE,
  signedInAt,
  startSite,
} from "../support/site.ts";

const set = async (company, module, customisation) => customise(company.context, module, () => customisation);

const TYPED = {
  string: "a'b",
  text: "one\ntwo",
  number: "12.50",
  date: "2025-03-15",
  boolean: true,
  colour: "#336699",
  choice: "Air",
  lookup: "BOLT",
};
const VALUES = Object.fromEntries(Object.entries(TYPED).map(([type, value]) => [`${type}X`, value]));
const EVERY_TYPE = {
  added: ["", "lines."].flatMap((scope) =>
    [...Object.keys(TYPED), "image"].map((type) => ({ path: `${scope}${type}X`, type, target: "customer" })),
  ),
  attributes: { choiceX: { choices: "Sea\nAir" }, "lines.choiceX": { choices: "Sea\nAir" } },
};
const FILLED = { ...SALE, ...VALUES, lines: [{ product: "A100", ...VALUES }] };
const DOCK = {
  added: [
    { path: "dock", type: "string" },
    { path: "lines.lot", type: "string" },
  ],
};

test("fields of every type are stored, validated, filtered, sorted, exported and imported", async () => {
  const [shop, other] = [await newShop(), await newShop()];
  for (const company of [shop, other]) await set(company, "invoice", EVERY_TYPE);
  const upload = { method: "POST", headers: { Authorization: `Bearer ${shop.token}` }, body: PNG };
  const { value: imageX } = await (
    await fetch(`${shop.site.url}/api/invoice/upload/imageX?name=a.png`, upload)
  ).json();
  const { id } = (await shop.api("POST", "/invoice", { ...FILLED, imageX })).body;
  expect((await shop.api("GET", `/invoice/${id}`)).body).toMatchObject({ ...FILLED, imageX });
  await shop.api("POST", "/invoice", { ...SALE, numberX: "9" });
  expect(codeOf(await shop.api("POST", "/invoice", { ...SALE, choiceX: "Rail" }))).toBe("422 rule.choice");

  const exported = async (query) => (await shop.fetch(`/m/invoice/export/csv?${query}`)).text();
  expect(await exported("columns=numberX&sort=numberX")).toMatch(/9\.00\s+12\.50/);
  for (const filter of ["numberX=>10", "lookupX=bolt", "dateX=15/03/2025"])
    expect((await exported(`columns=numberX&f.${filter}`)).match(/[\d.]+/g)).toEqual(["12.50"]);
  const context = await actAs(other.site.runtime, other.code, "admin");
  expect(
    (await importInto({ context }, "invoice", await exported("layout=import&f.choiceX=air"))).causes,
  ).toEqual([]);
  const [copy] = (await other.api("GET", "/invoice")).body.items;
  expect((await other.api("GET", `/invoice/${copy.id}`)).body).toMatchObject(FILLED);

  const [bolt] = (await shop.api("GET", "/customer?q=bolt")).body.items;
  expect(codeOf(await shop.api("DELETE", `/customer/${bolt.id}`))).toBe("409 record.inUse");
  expect(codeOf(await (await newShop()).api("POST", "/invoice", FILLED))).toBe("422 field.unknown");
});

test("a removed field is hidden, and keeps its data through later saves", async () => {
  const shop = await newShop();
  await set(shop, "invoice", DOCK);
  const { id } = (
    await shop.api("POST", "/invoice", {
      ...SALE,
      dock: "7",
      lines: [{ key: "a", product: "A100", lot: "L1" }],
    })
  ).body;
  await set(shop, "invoice", { added: [{ path: "dock", type: "date" }] });
  const changed = await shop.api("PUT", `/invoice/${id}`, {
    version: 1,
    dock: "2025-01-01",
    lines: [{ key: "a", qty: "3" }],
  });
  expect(changed.body.lines[0]).not.toHaveProperty("lot");
  await set(shop, "invoice", DOCK);
  expect((await shop.api("GET", `/invoice/${id}`)).body).toMatchObject({
    dock: "7",
    lines: [{ qty: "3.00", lot: "L1" }],
  });
});

test("a change reaches another process at once, and a form that was open before it still saves", async () => {
  const shop = await newShop();
  const elsewhere = await signedInAt(await startSite(books, shop.site.databaseUrl), shop.code);
  await set(shop, "customer", { added: [{ path: "old", type: "string" }] });
  const carry = carryIn(await (await elsewhere.fetch("/m/customer/new")).text(), "customer");
  await set(shop, "customer", {
    added: [{ path: "region", type: "string" }],
    attributes: { region: { required: true } },
  });
  expect(codeOf(await elsewhere.api("POST", "/customer", { code: "N", name: "New" }))).toBe(
    "422 rule.required",
  );
  const saved = await postForm(elsewhere, "", "customer", "action/submit", {
    carry,
    head: { code: "N", name: "New", old: "x" },
  });
  expect(saved.status).toBe(200);
  expect(await stored(shop, "customer", "code")).toContain("N");
});

test("attributes tighten a declared field", async () => {
  const shop = await newShop();
  await set(shop, "invoice", {
    attributes: {
      reference: { label: "Order", required: true, maxLength: 5 },
      note: { default: "Thanks", readOnly: true },
    },
  });
  expect(codeOf(await shop.api("POST", "/invoice", SALE))).toBe("422 rule.required");
  expect(codeOf(await shop.api("POST", "/invoice", { ...SALE, reference: "123456" }))).toBe(
    "422 rule.maxLength",
  );
  expect((await shop.api("POST", "/invoice", { ...SALE, reference: "1", note: "Mine" })).body.note).toBe(
    "Thanks",
  );
  expect(await (await shop.fetch("/m/invoice/export/csv")).text()).toContain(",Order,");
});

test.each([
  [{ attributes: { customer: { hidden: true } } }, "customise.needsDefault"],
  [{ attributes: { reference: { maxLength: 9999 } } }, "customise.loosens"],
  [{ attributes: { total: { default: "1" } } }, "customise.loosens"],
  [{ attributes: { date: { default: "soon" } } }, "customise.loosens"],
  [{ attributes: { total: { computed: "no" } } }, "customise.loosens"],
  [{ added: [{ path: "total", type: "number" }] }, "customise.name"],
  [{ added: [{ path: "constructor", type: "string" }] }, "customise.name"],
  [{ added: [{ path: "boss", type: "lookup", target: "user" }] }, "customise.type"],
])("%j is refused", async (customisation, code) => {
  await expect(set(await newCompany(), "invoice", customisation)).rejects.toMatchObject({
    problems: [{ code }],
  });
});

test("only an admin customises for the company, and a role can hide an added field", async () => {
  const shop = await newShop();
  await set(shop, "invoice", DOCK);
  const admin = await signedInAt(shop.site, shop.code);
  const clerk = await newColleague(admin, [{ ...CLERK[0], hiddenFields: ["dock"] }]);
  await expect(set(clerk, "invoice", {})).rejects.toMatchObject({ status: 403 });
  const { id } = await admin.add("invoice", { ...SALE, dock: "7" });
  expect((await clerk.api("GET", `/invoice/${id}`)).body).not.toHaveProperty("dock");
});

test("a layout survives a release that adds and removes fields", () => {
  const layout = {
    fields: [
      { name: "gone", span: 1 },
      { name: "date", span: 2 },
      { name: "customer", span: 1 },
    ],
  };
  const released = arranged(invoice.add({ fields: { fresh: text() } }), layout);
  expect(headNamesOf(released).filter((name) => /date|customer|fresh|gone/.test(name))).toEqual([
    "date",
    "customer",
    "fresh",
  ]);
});

test("a company's customisations move as one file", async () => {
  const [from, to] = [await newShop(), await newShop()];
  await set(from, "invoice", {
    ...EVERY_TYPE,
    layout: { fields: [{ name: "date", span: 2 }], pane: ["total"] },
  });
  const upload = (content) => {
    const body = new FormData();
    body.set("file", new File([content], "a.json"));
    return to.fetch("/customisations", { method: "POST", headers: { "HX-Request": "true" }, body });
  };
  const file = await (await from.fetch("/customisations")).text();
  for (const bad of ["{", file.replace('"span": 2', '"span": "2"'), file.replace("invoice", "user")])
    expect((await upload(bad)).status).toBe(422);
  await upload(file);
  expect(await (await to.fetch("/customisations")).text()).toBe(file);
});

test("a developer's field type joins in, with its own attributes and dialog", async () => {
  const rating = {
    name: "rating",
    label: "Rating",
    make: () => integer({ min: 1, max: 10 }),
    attributes: { stars: integer() },
    apply: ({ stars }) => (stars ? { max: stars } : {}),
    dialog: (opened) => (
      <div id="star-settings">
        <Form of={opened} />
      </div>
    ),
  };
  const definitions = [record("hotel", { fields: { code: text() } })];
  const company = await newCompany(
    await startSite(application({ modules: [{ name: "m", label: "M", definitions, fieldTypes: [rating] }] })),
  );
  await set(company, "hotel", { added: [{ path: "score", type: "rating" }] });
  const dialog = "/m/hotel/customise/field?path=score";
  expect(await (await company.fetch(dialog)).text()).toContain("star-settings");
  const submit = async (stars) =>
    (await postForm(company, dialog, "ratingAttributes", "action/submit", { head: { stars } })).status;
  expect([await submit("11"), await submit("5")]).toEqual([422, 200]);
  expect(codeOf(await company.api("POST", "/hotel", { code: "H", score: 6 }))).toBe("422 rule.max");
});
