import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { patternProblem } from "../../src/forms/number-pattern.ts";
import { Refusal } from "../../src/forms/refusal.ts";
import { books, invoice } from "../../src/modules/books.ts";
import { readTemplate } from "../../src/print/svg-template.ts";
import { specialTypes } from "../../src/values/special-types.ts";
import { importInto } from "../support/exchange.ts";
import { carryIn, newShop, PASSWORD, postForm, SALE } from "../support/site.ts";

const TEXTS = [
  ...[
    "a\0b",
    "\ud800",
    "1e999999",
    "9".repeat(400),
    "%",
    "_",
    "\\",
    "__proto__",
    "constructor",
    "'; --",
    '"><b>',
    "-0",
    "NaN",
  ],
  ...[
    "99999999999999999999",
    "0000-00-00",
    "9999-12-31",
    "1/0",
    "((((",
    "x".repeat(20_000),
    "\u202e",
    "{####}",
    "00000000-0000-0000-0000-000000000000/a",
  ],
];
const text = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TEXTS) },
  { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
);
const value = fc.oneof(
  { weight: 5, arbitrary: text },
  { weight: 1, arbitrary: fc.constantFrom(1e308, -1, 0.1, true, null, [], { id: 1 }) },
);
const seeded = (arbitrary, count, seed) => fc.sample(arbitrary, { seed, numRuns: count });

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

const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));

test("values, expressions and number patterns are read or refused", async () => {
  const { formats } = (await newShop()).context;
  const typed = fc.oneof(text, soup(..."0129.,/-+*()%: eE๑"));
  for (const odd of await seeded(typed, 1500, 1)) {
    for (const type of specialTypes.values()) {
      const parsed = type.parse(odd, formats);
      expect(parsed.problem?.code ?? type.format(parsed.value, formats)).toBeString();
    }
  }
  for (const pattern of await seeded(soup("{", "}", "#", "{##}", "yy", "mm", "date", "-", "\0"), 1000, 2))
    expect(patternProblem(pattern, ["date"])?.code ?? pattern).toMatch(/^[a-z]+\.\w+$|#\}/);
});

test("a print template is read or refused", async () => {
  const element = fc.record({
    name: fc.constantFrom("g", "rect", "path", "text", "image", "circle", "polygon", "tspan", "constructor"),
    attribute: fc.constantFrom(
      "d",
      "x",
      "r",
      "points",
      "transform",
      "fill",
      "style",
      "href",
      "data-repeat",
      "data-width",
      "font-size",
    ),
    content: soup(
      "M",
      "a",
      "1",
      "-",
      ".",
      "e9",
      " ",
      ",",
      "scale(",
      "translate(",
      ")",
      ":",
      ";",
      "{lines.qty}",
      "{",
      "#fff",
    ),
  });
  for (const { name, attribute, content } of await seeded(element, 1500, 3)) {
    const svg = `<svg width="210mm" height="297mm"><${name} ${attribute}="${content}">${content}</${name}></svg>`;
    try {
      expect(JSON.stringify(readTemplate(svg, invoice))).not.toMatch(/NaN|null/);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  }
});

test("odd cells of a file are imported or refused", async () => {
  const shop = await newShop();
  const quoted = (cell) => `"${cell.toWellFormed().replaceAll('"', '""')}"`;
  const valid = ["N", "2025-03-15", "ACME", "r", "A100", "1"];
  const rows = TEXTS.flatMap((odd, row) =>
    valid.map((_, column) => valid.with(0, `N${row}x${column}`).with(column, odd).map(quoted).join()),
  );
  const { tally } = await importInto(
    shop,
    "invoice",
    `number,date,customer,reference,product,qty\n${rows.join("\n")}`,
    { partial: true },
  );
  expect([tally.added > 0, tally.refused.length > 0, tally.done]).toEqual([true, true, rows.length]);
});
