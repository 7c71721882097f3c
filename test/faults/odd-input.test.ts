import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { books } from "../../src/modules/books.ts";
import { seeded, TEXTS, text } from "../support/odd-values.ts";
import { carryIn, newShop, PASSWORD, postForm, SALE } from "../support/site.ts";

const value = fc.oneof(
  { weight: 5, arbitrary: text },
  { weight: 1, arbitrary: fc.constantFrom(1e308, -1, 0.1, true, null, [], { id: 1 }) },
);

const VALID = {
  invoice: SALE,
  journal: {
    description: "d",
    lines: [
      { account: "6300", debit: "5" },
      { account: "1020", credit: "5" },
    ],
  },
  user: { password: PASSWORD },
};
const definitions = [...books.definitions.values()];

test.each(definitions.filter(({ kind }) => kind !== "form").map(({ name }) => name))(
  "no odd value in any field of %s is a server's error",
  async (name) => {
    const [shop, { fields, lines, kind }] = [await newShop(), books.definitions.get(name)];
    const carry = carryIn(
      await (await shop.fetch(kind === "single" ? `/m/${name}` : `/m/${name}/new`)).text(),
      name,
    );
    const paths = [
      ...Object.keys(fields).map((field) => [field]),
      ...Object.keys(lines).map((field) => [field, "a"]),
    ];
    const failures = [];
    const note = (what, { status }) => status >= 500 && failures.push(JSON.stringify(what).slice(0, 120));
    for (const [seed, [field, line]] of paths.entries()) {
      for (const [run, odd] of (await seeded(value, 6, seed + name.length)).entries()) {
        const base = {
          ...(fields.code && { code: `c${seed}x${run}` }),
          ...(fields.name && { name: "n" }),
          ...VALID[name],
        };
        const body = line
          ? { ...base, lines: [{ ...base.lines?.[0], [field]: odd }, ...(base.lines ?? []).slice(1)] }
          : { ...base, [field]: odd };
        note(["API", field, odd], await shop.api("POST", `/${name}`, body));
      }
      const edits = TEXTS.map((text) => ({ field, line, text }));
      for (const edit of await seeded(fc.constantFrom(...edits), 3, seed)) {
        const rows = line ? [{ key: line, texts: {} }] : [];
        note(
          ["change", edit],
          await postForm(shop, "", name, "change", { carry, lines: rows, edits: [edit] }),
        );
        const query = encodeURIComponent(edit.text.toWellFormed().slice(0, 500));
        if (!line)
          note(
            ["list", edit],
            await shop.fetch(`/m/${name}/rows?q=${query}&f.${field}=${query}&sort=${field}`),
          );
      }
    }
    expect(failures).toEqual([]);
  },
);

test("no odd text in any address is a server's error", async () => {
  const shop = await newShop();
  const { id } = await shop.add("invoice", SALE);
  const usual = {
    module: "invoice",
    form: "invoice",
    id,
    tab: "history",
    field: "customer",
    format: "csv",
    report: "vatReport",
    wizard: "company",
    page: 1,
  };
  const parameters =
    "q to from id after sort month columns ids path code layout recover template before page text file name label step".split(
      " ",
    );
  const failures = [];
  for (const [seed, { method, path }] of shop.site.routes.entries()) {
    if (method === "WS" || /logout|healthz/.test(path)) continue;
    for (const [run, odd] of [
      "\0",
      "\0",
      "__proto__",
      "9".repeat(30),
      ...(await seeded(text, 1, seed)),
    ].entries()) {
      const encoded = encodeURIComponent(odd.toWellFormed().slice(0, 200)) || "x";
      const query = parameters.map((name) => `${name}=${encoded}`).join("&");
      const url = `${path.replace(/:(\w+)/g, (_, name) => ((run !== 1 || name === "module" || name === "form") && usual[name]) || encoded)}?${query}`;
      const headers = {
        "HX-Request": "true",
        ...(path.startsWith("/api") && { Authorization: `Bearer ${shop.token}` }),
      };
      const { status } = await shop.fetch(url, {
        method,
        headers,
        body: method === "GET" ? undefined : query,
      });
      if (status >= 500) failures.push(`${method} ${path} ${encoded.slice(0, 20)}`);
    }
  }
  expect(failures).toEqual([]);
});

test("deep nesting is refused", async () => {
  const shop = await newShop();
  const deep = `${"[".repeat(50_000)}${"]".repeat(50_000)}`;
  expect(
    (
      await shop.api("POST", "/customer", `{"code":"D","name":"D","version":${deep}}`, {
        "Idempotency-Key": "k",
      })
    ).status,
  ).toBe(422);
  const carry = carryIn(await (await shop.fetch("/m/customer/new")).text(), "customer");
  const posted = JSON.stringify({
    form: "customer",
    carry,
    key: "k",
    head: {},
    lines: [],
    dialog: { name: "copy", result: "ok", value: 0 },
  });
  const headers = { "HX-Request": "true", "Content-Type": "application/json" };
  expect(
    (
      await shop.fetch("/f/customer/action/returned", {
        method: "POST",
        headers,
        body: posted.replace(":0}", `:${deep}}`),
      })
    ).status,
  ).toBe(422);
});

test("% and _ in a search mean themselves", async () => {
  const shop = await newShop();
  await shop.add("customer", { code: "X", name: "100% a_b \\" });
  for (const q of ["%25", "_", "%5C"])
    expect((await shop.api("GET", `/customer?q=${q}`)).body.items.map(({ code }) => code)).toEqual(["X"]);
});
