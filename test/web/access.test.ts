import { beforeAll, expect, test } from "bun:test";
import { daybook } from "../support/command.ts";
import {
  CLERK,
  carryIn,
  codeOf,
  newColleague,
  newShop,
  PASSWORD,
  postForm,
  SALE,
  signedInAt,
} from "../support/site.ts";

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const canSignIn = async (company, username, password) =>
  (
    await fetch(`${company.site.url}/api/login`, {
      method: "POST",
      body: JSON.stringify({ company: company.code, username, password }),
    })
  ).ok;

/** Routes that tell nothing of a company's records, and so are for anyone, or for anyone who is signed in. */
const PUBLIC = /^\/(healthz|login|logout|assets|api\/login)/;
const PERSONAL =
  /^\/($|api\/openapi|working-date|password|companies$|companies\/switch|kit\/|push|home|spotlight|messages|keys|workspace|alerts|jobs|language|m\/theme(?!\/company)|logo)/;

test("every route refuses nobody, a user without the right, and another company", async () => {
  await shop.add("customer", { code: "SECRET", name: "Top Secret" });
  const { id } = await shop.add("invoice", { ...SALE, customer: "SECRET" });
  const upload = await fetch(`${shop.site.url}/api/product/upload/picture?name=a.gif`, {
    method: "POST",
    headers: { Authorization: `Bearer ${shop.token}` },
    body: "GIF89a Top Secret",
  });
  const { value: picture } = await upload.json();
  await shop.add("product", { code: "PIC", name: "Pictured", picture });
  const carry = carryIn(await (await shop.fetch(`/m/invoice/${id}`)).text(), "invoice");
  const posted = { form: "invoice", carry, head: {}, lines: [] };
  const bodies = {
    change: { ...posted, edits: [] },
    action: { ...posted, key: "k" },
    search: posted,
    presence: posted,
  };
  const values = {
    module: "invoice",
    form: "invoice",
    id,
    tab: "history",
    name: "copy",
    action: "post",
    field: "customer",
    report: "vatReport",
    wizard: "company",
    format: "csv",
    page: 1,
  };
  const [outsider, stranger] = [await newColleague(shop, []), await newShop()];

  for (const { method, path } of shop.site.routes.filter(
    ({ method, path }) => method !== "WS" && !PUBLIC.test(path),
  )) {
    const url = path.startsWith("/files/")
      ? `/files/${picture}`
      : path.replace(/:(\w+)/g, (_, name) => values[name] ?? "x");
    async function ask(who) {
      const headers = {
        "HX-Request": "true",
        "Content-Type": "application/json",
        ...(who && { Cookie: who.cookie, Authorization: `Bearer ${who.token}` }),
      };
      const body =
        method === "GET"
          ? undefined
          : JSON.stringify(path.startsWith("/f/") ? (bodies[path.split("/")[3]] ?? {}) : { version: 1 });
      const response = await fetch(shop.site.url + url, { method, headers, body, redirect: "manual" });
      expect([method, path, (await response.text()).includes("Top Secret")]).toEqual([method, path, false]);
      return response.status;
    }
    expect([method, path, await ask()]).toEqual([method, path, 401]);
    if (!PERSONAL.test(path)) expect([method, path, await ask(outsider)]).toEqual([method, path, 403]);
    const status = await ask(stranger);
    if (path.includes(":id"))
      expect([method, path, [404, 422].includes(status)]).toEqual([method, path, true]);
  }
  expect((await shop.api("GET", `/invoice/${id}`)).body).toMatchObject({ version: 1, state: "saved" });
});

test("each right is its own, roles add up, and a change holds at once", async () => {
  const { id } = await shop.add("invoice", SALE);
  const user = await newColleague(shop, [{ module: "invoice" }]);
  const attempts = async () =>
    [
      await user.api("GET", `/invoice/${id}`),
      await user.api("POST", "/invoice", SALE),
      await user.api("PUT", `/invoice/${id}`, { version: 9 }),
      await user.api("DELETE", `/invoice/${id}`),
      await user.api("POST", `/invoice/${id}/post`),
      await user.api("GET", "/user"),
    ].map(({ status }) => status);
  expect(await attempts()).toEqual([200, 403, 403, 403, 403, 403]);
  expect((await postForm(user, `/m/invoice/${id}`, "invoice", "search/customer")).status).toBe(403);
  await shop.add("role", { code: "MORE", name: "More", lines: CLERK });
  const [member] = (await shop.api("GET", `/user?q=${user.name}`)).body.items;
  await shop.api("PUT", `/user/${member.id}`, { version: 1, lines: [{ role: user.name }, { role: "MORE" }] });
  expect(await attempts()).toEqual([200, 201, 409, 403, 403, 403]);
  await shop.api("PUT", `/user/${member.id}`, { version: 2, isActive: false });
  expect(new Set(await attempts())).toEqual(new Set([401]));
});

test("a field that a role hides never leaves the server, and a read-only one is not written", async () => {
  const { id, lines } = await shop.add("invoice", {
    ...SALE,
    reference: "hush",
    note: "fixed",
    lines: [{ product: "A100", whtRate: "12.34" }],
  });
  await shop.api("PUT", `/invoice/${id}`, { version: 1, reference: "hush-hush" });
  const user = await newColleague(shop, [
    { ...CLERK[0], hiddenFields: ["reference", "lines.whtRate"], readOnlyFields: ["note"] },
  ]);
  const changed = await user.api("PUT", `/invoice/${id}`, {
    version: 2,
    reference: "x",
    note: "x",
    lines: [{ key: lines[0].key, qty: "3" }],
  });
  const pages = [
    `/m/invoice/${id}`,
    "/m/invoice?columns=number,reference",
    `/m/invoice/${id}/side/history`,
    `/m/invoice/${id}/compare?from=1&to=3`,
  ];
  const seen = [
    JSON.stringify(changed.body),
    ...(await Promise.all(pages.map(async (path) => (await user.fetch(path)).text()))),
  ];
  for (const text of seen) expect(text.replace(/ d="[^"]*"/g, "")).not.toMatch(/hush|12\.34/);
  expect((await user.api("GET", "/invoice?q=hush")).body.items).toEqual([]);
  expect((await user.api("GET", "/invoice?sort=reference")).status).toBe(422);
  expect((await shop.api("GET", `/invoice/${id}`)).body).toMatchObject({
    reference: "hush-hush",
    note: "fixed",
    lines: [{ qty: "3.00", whtRate: "12.34" }],
  });
});

test("a module is on, hidden from the menu, or off", async () => {
  const own = await newShop();
  const { id } = await own.add("moduleSwitch", { module: "creditNote", position: "hidden" });
  expect(await (await own.fetch("/")).text()).not.toContain("/m/creditNote");
  expect((await own.fetch("/m/creditNote")).status).toBe(200);
  await own.api("PUT", `/moduleSwitch/${id}`, { version: 1, position: "off" });
  expect([(await own.fetch("/m/creditNote")).status, codeOf(await own.api("GET", "/creditNote"))]).toEqual([
    424,
    "424 access.switchedOff",
  ]);
});

test("passwords are changed, reset by an admin, and reset from the command line", async () => {
  const user = await newColleague(shop, []);
  const change = (current) =>
    postForm(user, "/password", "passwordChange", "action/submit", {
      head: { current, chosen: "second one", again: "second one" },
    });
  expect([(await change("wrong")).status, (await change(PASSWORD)).status]).toEqual([422, 200]);
  expect([(await user.fetch("/")).status, (await user.api("GET", "/invoice")).status]).toEqual([200, 401]);
  expect(await canSignIn(shop, user.name, "second one")).toBe(true);

  const [member] = (await shop.api("GET", `/user?q=${user.name}`)).body.items;
  expect(
    (await shop.api("PUT", `/user/${member.id}`, { version: 1, password: "third one" })).body.password,
  ).toBeUndefined();
  expect(await canSignIn(shop, user.name, "third one")).toBe(true);
  const { out } = await daybook(["user", "reset", user.name], {
    DATABASE_URL: shop.site.databaseUrl,
  }).result();
  expect(await canSignIn(shop, user.name, out.trim().split(" ").at(-1))).toBe(true);
  const history = await shop.site.db
    .selectFrom("daybook_history")
    .select("content")
    .where("definition", "=", "user")
    .execute();
  expect(JSON.stringify(history)).not.toContain("third one");
});

test("an admin cannot take over a user of another company, or lock themselves out", async () => {
  const other = await newShop();
  await other.add("user", { code: other.code.toLowerCase(), password: PASSWORD, isAdmin: true });
  const local = await signedInAt(other.site, other.code, other.code);
  const victim = await newColleague(shop, []);
  expect(codeOf(await local.api("POST", "/user", { code: victim.name, password: "taken over" }))).toBe(
    "422 user.exists",
  );
  const { id } = (await local.api("POST", "/user", { code: victim.name })).body;
  expect(codeOf(await local.api("PUT", `/user/${id}`, { version: 1, password: "taken over" }))).toBe(
    "422 user.shared",
  );
  const [self] = (await local.api("GET", `/user?q=${local.name}`)).body.items;
  expect(codeOf(await local.api("PUT", `/user/${self.id}`, { version: 1, isAdmin: false }))).toBe(
    "422 user.self",
  );
  expect(codeOf(await local.api("DELETE", `/user/${self.id}`))).toBe("422 user.self");
});

test("switching needs membership, and an old page cannot write into the new company", async () => {
  const [first, second] = [await newShop(), await newShop()];
  const user = await signedInAt(first.site, first.code);
  const carry = carryIn(await (await user.fetch("/m/customer/new")).text(), "customer");
  const switchTo = (who) =>
    who.fetch("/companies/switch", {
      method: "POST",
      headers: { "HX-Request": "true" },
      body: new URLSearchParams({ code: second.code }),
    });
  expect([(await switchTo(await newColleague(first, []))).status, (await switchTo(user)).status]).toEqual([
    403, 303,
  ]);
  expect(
    (await postForm(user, "", "customer", "action/submit", { carry, head: { code: "N", name: "N" } })).status,
  ).toBe(403);
});
