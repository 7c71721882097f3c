import { beforeAll, expect, test } from "bun:test";
import { application, autoNumber, date, document, find, readMany, text, workingDate } from "daybook";
import { invoice } from "../../src/modules/sales/invoice.ts";
import { codeOf, newCompany, newShop, postForm, SALE, startSite } from "../support/site.ts";

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const add = async (values, company = shop) =>
  (await company.api("POST", "/invoice", { ...SALE, ...values })).body;
const act = (id, action, body, company = shop) => company.api("POST", `/invoice/${id}/${action}`, body);

test("a draft is unvalidated, keeps what was typed, and takes its number only when it is finished", async () => {
  const draft = await add({
    state: "draft",
    customer: "WHO",
    date: "2023-02-01",
    number: "MINE",
    lines: [{ qty: "x" }],
  });
  expect(draft).toMatchObject({ state: "draft", customer: null, taxNumber: "" });
  expect((await add({ number: "MINE" })).number).toBe("MINE");
  expect(codeOf(await act(draft.id, "post"))).toBe("409 state.wrong");
  expect(await (await shop.fetch(`/m/invoice/${draft.id}`)).text()).toContain('value="WHO"');
  const unfinished = await shop.api("PUT", `/invoice/${draft.id}`, { version: 1 });
  expect(unfinished.body.errors.map(({ code }) => code)).toEqual([
    "lookup.unknown",
    "rule.required",
    "number.notPlain",
  ]);
  const { body } = await shop.api("PUT", `/invoice/${draft.id}`, { version: 1, number: "", ...SALE });
  expect(body).toMatchObject({ state: "saved", number: "IV-HQ-2302-0001" });
  expect(codeOf(await shop.api("PUT", `/invoice/${draft.id}`, { version: 2, state: "draft" }))).toBe(
    "409 state.noDraft",
  );
});

test("D3: a posted document cannot be changed, deleted or posted again", async () => {
  const { id, version } = await add();
  const posts = await Promise.all([act(id, "post"), act(id, "post")]);
  expect(posts.map(codeOf).sort()).toEqual(["200", "409 state.wrong"]);
  const late = [
    await shop.api("PUT", `/invoice/${id}`, { version, reference: "x" }),
    await act(id, "post", { version }),
  ];
  late.push(await shop.api("DELETE", `/invoice/${id}`), await act(id, "rename", { number: "X" }));
  expect(late.map(({ status }) => status)).toEqual([409, 409, 409, 409]);
});

test("a cancelled document keeps its number, and is amended once, as a linked draft", async () => {
  const { id, number } = await add({ reference: "PO-1", note: "kept" });
  expect(codeOf(await act(id, "amend"))).toBe("409 state.wrong");
  expect((await act(id, "cancel")).body).toMatchObject({ state: "cancelled", number });
  const amendment = (await act(id, "amend")).body;
  expect(amendment).toMatchObject({
    state: "draft",
    amends: id,
    number: "",
    reference: "",
    note: "kept",
    total: "107.00",
  });
  expect(codeOf(await act(id, "amend"))).toBe("409 state.amended");
  expect((await shop.api("PUT", `/invoice/${amendment.id}`, { version: 1 })).body).toMatchObject({
    state: "saved",
    amends: id,
  });
});

test("a tax number waits, and is issued later from its own date", async () => {
  const { id, number, ...waiting } = await add({ date: "2022-01-31", taxNumber: "wait" });
  expect(waiting).toMatchObject({ taxNumber: `WAIT ${number}`, taxDate: null });
  expect((await add({ date: "2022-01-31", taxNumber: "WAIT" })).taxNumber).toStartWith("WAIT");
  await act(id, "post");
  expect((await act(id, "issue", { date: "2022-03-02" })).body).toMatchObject({
    state: "posted",
    taxNumber: "TX-HQ-2203-0001",
    taxDate: "2022-03-02",
  });
  expect(codeOf(await act(id, "issue"))).toBe("409 number.issued");
});

test("an admin sets patterns per section, and when they start again", async () => {
  const own = await newShop();
  const branch = await own.add("section", { code: "BR", name: "Branch" });
  const set = (values) => own.api("POST", "/numberPattern", { field: "invoice.number", ...values });
  expect(codeOf(await set({ pattern: "A{##}", reset: "yearly" }))).toBe("422 pattern.yearly");
  expect(codeOf(await set({ pattern: "A{total}{##}", reset: "never" }))).toBe("422 pattern.token");
  await set({ pattern: "A{yy}{mm}/{##}", reset: "yearly" });
  await set({ pattern: "B{yyyy}-{#}", reset: "never", section: String(branch.id) });
  const numbers = [];
  for (const section of ["HQ", "BR"]) {
    for (const date of ["2024-11-01", "2024-12-01", "2025-01-01"])
      numbers.push((await add({ section, date }, own)).number);
  }
  expect(numbers).toEqual(["A2411/01", "A2412/02", "A2501/01", "B2024-1", "B2024-2", "B2025-3"]);
});

test("references follow a rename, and a record in use names its users", async () => {
  const own = await newShop();
  const { id, number } = await add({}, own);
  const [product] = (await own.api("GET", "/product?q=B200")).body.items;
  expect(codeOf(await own.api("POST", `/product/${product.id}/rename`, { code: "a100" }))).toBe(
    "422 rule.unique",
  );
  await own.api("POST", `/product/${product.id}/rename`, { code: "PAIL" });
  expect((await own.api("GET", `/invoice/${id}`)).body.lines[0].product).toBe("PAIL");
  expect((await own.api("DELETE", `/product/${product.id}`)).body.errors[0].message).toContain(
    `Invoices (${number})`,
  );
});

test("a deleted number stays explained", async () => {
  const { id, number } = await add();
  await shop.api("DELETE", `/invoice/${id}`);
  expect((await add()).number).not.toBe(number);
  for (const path of [`/m/invoice/${id}`, `/m/invoice/go?to=${number}`]) {
    expect(await (await shop.fetch(path, { headers: { "HX-Request": "true" } })).text()).toContain(
      `${number} was deleted by admin`,
    );
  }
  expect(await (await shop.fetch("/m/invoice/deleted")).text()).toContain(number);
});

test("a closed month refuses every write that is dated in it", async () => {
  const own = await newShop();
  const [inside, outside] = [
    await add({ date: "2025-03-31" }, own),
    await add({ date: "2025-04-01", taxNumber: "WAIT" }, own),
  ];
  const period = await own.add("closedPeriod", { month: "2025-03" });
  const replies = [
    await own.api("POST", "/invoice", { ...SALE, date: "2025-03-01" }),
    await own.api("POST", "/invoice", { ...SALE, taxDate: "2025-03-01" }),
    await own.api("PUT", `/invoice/${inside.id}`, { version: 1, date: "2025-04-02" }),
    await own.api("PUT", `/invoice/${outside.id}`, { version: 1, date: "2025-03-02" }),
    await own.api("DELETE", `/invoice/${inside.id}`),
    await act(outside.id, "issue", { date: "2025-03-05" }, own),
    ...(await Promise.all(
      ["post", "cancel", "rename"].map((action) => act(inside.id, action, { number: "N" }, own)),
    )),
  ];
  expect(new Set(replies.map(codeOf))).toEqual(new Set(["422 period.closed"]));
  expect((await postForm(own, `/m/invoice/${inside.id}`, "invoice", "action/post")).status).toBe(422);
  await own.api("DELETE", `/closedPeriod/${period.id}`);
  expect(codeOf(await act(inside.id, "post", {}, own))).toBe("200");
});

test("code finds by prefix, and reads many documents in two queries", async () => {
  const own = await newShop();
  const saved = [];
  for (const customer of ["ACME", "BOLT", "ACME"])
    saved.push(await add({ customer, date: "2021-06-01" }, own));
  expect((await find(own.context, invoice, "iv-hq-2106-000")).id).toBe(saved[0].id);
  let queries = 0;
  const counting = {
    transformQuery: ({ node }) => node,
    transformResult: async ({ result }) => ++queries && result,
  };
  const context = { ...own.context, db: own.context.db.withPlugin(counting) };
  const found = await readMany(context, invoice, {
    ids: saved.map(({ id }) => id),
    where: [
      ["customer", "=", "acme"],
      ["total", ">", "100"],
    ],
  });
  expect([found.map(({ lines }) => lines[0].product.name), queries]).toEqual([["Bucket", "Bucket"], 2]);
});

test("a document declares its own states, and every action has hooks that can veto", async () => {
  const heard = [];
  const actions = [
    "new",
    "refresh",
    "save",
    "copy",
    "rename",
    "draft",
    "template",
    "delete",
    "approve",
    "close",
  ];
  const request = document("request", {
    fields: { number: autoNumber("R{#}"), date: date({ default: workingDate }), what: text() },
    transitions: {
      approve: { from: ["saved"], to: "approved", staysEditable: true },
      close: { from: ["approved"], to: "closed" },
    },
  })
    .before(actions, ({ action, values, reject }) =>
      values.what === `no ${action}` ? reject("Vetoed") : heard.push(`>${action}`),
    )
    .after(actions, ({ action }) => heard.push(`<${action}`))
    .on("copied", ({ values, set }) => set({ what: `${values.what} again` }));
  const company = await newCompany(
    await startSite(application({ modules: [{ name: "m", label: "M", definitions: [request] }] })),
  );
  const step = (id, action, body) => company.api("POST", `/request/${id}/${action}`, body);
  const answer = (id, name, value) =>
    postForm(company, `/m/request/${id}`, "request", "action/returned", {
      dialog: { name, result: "ok", value },
    });

  await company.fetch("/m/request/new");
  const { id } = (await company.api("POST", "/request", { what: "no close", state: "draft" })).body;
  await company.api("PUT", `/request/${id}`, { version: 1 });
  await company.fetch(`/m/request/${id}?refresh=1`);
  await step(id, "rename", { number: "R9" });
  await answer(id, "template", { name: "T" });
  await answer(id, "copy", { date: "t" });
  const [copy] = (await company.api("GET", "/request")).body.items;
  await company.api("DELETE", `/request/${copy.id}`);
  await step(id, "approve");
  const expected = ["new", "draft", "save", "refresh", "rename", "template", "copy", "delete", "approve"];
  expect(heard).toEqual(expected.flatMap((action) => [`>${action}`, `<${action}`]));
  expect(copy).toMatchObject({ number: "R2", what: "no close again" });
  expect([codeOf(await step(id, "close")), codeOf(await step(id, "post"))]).toEqual([
    "422 Vetoed",
    "404 request.notFound",
  ]);
  expect(codeOf(await company.api("PUT", `/request/${id}`, { version: 4, what: "" }))).toBe("200");
  expect((await step(id, "close")).body.state).toBe("closed");
});
