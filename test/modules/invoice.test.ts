import { beforeAll, expect, test } from "bun:test";
import { booksSite, newShop, postForm, signedInAt } from "../support/site.ts";

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const line = (qty, price, rest) => ({ product: "B200", qty, price, ...rest });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sell = (company, values, headers) =>
  company.api("POST", "/invoice", { customer: "ACME", lines: [{ product: "A100" }], ...values }, headers);

test.each([
  ["M1: VAT is rounded once per rate", { lines: times(5, () => line("1", "10.05")) }, { vat: "3.52" }],
  ["M2: halves round up", { lines: [line("1", "101.50")] }, { vat: "7.11" }],
  ["M2: negative halves round down", { lines: [line("-1", "101.50")] }, { vat: "-7.11" }],
  ["M2: an amount is rounded once", { lines: [line("1.5", "10.03")] }, { net: "15.05" }],
  [
    "M3: nothing has no sign",
    { lines: [line("1.5", "33.33", { discount: "100" }), line("-0.01", "0.01")] },
    { net: "0.00", vat: "0.00", lines: [{ amount: "0.00" }, { amount: "0.00" }] },
  ],
  [
    "M4: prices that include VAT",
    { pricesIncludeVat: true, lines: times(3, () => line("1", "100")) },
    { total: "300.00", vat: "19.63", net: "280.37" },
  ],
  [
    "M5: withholding per rate",
    { lines: [line("1", "5000", { whtRate: "3" }), line("1", "2000", { whtRate: "1" })] },
    { total: "7490.00", withheld: "170.00", payable: "7320.00" },
  ],
  [
    "withholding is on the base without VAT",
    {
      pricesIncludeVat: true,
      lines: [line("1", "1070", { whtRate: "3" }), line("1", "110", { vatRate: "10" })],
    },
    { net: "1100.00", vat: "80.00", withheld: "30.00", payable: "1150.00" },
  ],
  [
    "the product fills what is not supplied, and sent totals are ignored",
    { total: "1", lines: [{ product: "b200", amount: "1" }] },
    {
      total: "53.50",
      state: "saved",
      section: "HQ",
      lines: [{ description: "Bucket", qty: "1.00", price: "50.00" }],
    },
  ],
])("%s", async (_, values, expected) => {
  const { body } = await sell(shop, values);
  expect(body).toMatchObject(expected);
  expect((await shop.api("GET", `/invoice/${body.id}`)).body).toEqual(body);
});

test("D1: one key makes one invoice", async () => {
  const send = () => sell(shop, { reference: "once" }, { "Idempotency-Key": "k1" });
  const replies = [...(await Promise.all([send(), send()])), await send()];
  expect(new Set(replies.map(({ body }) => body.id)).size).toBe(1);
  expect((await shop.api("GET", "/invoice?q=once")).body.items).toMatchObject([{ id: replies[0].body.id }]);
  const other = await sell(shop, { reference: "other" }, { "Idempotency-Key": "k1" });
  expect(other.body.errors[0].code).toBe("request.keyReused");
});

test("a refused save does not use up its key", async () => {
  expect((await sell(shop, { customer: "" }, { "Idempotency-Key": "k2" })).status).toBe(422);
  expect((await sell(shop, {}, { "Idempotency-Key": "k2" })).status).toBe(201);
});

test("D2: parallel saves into a new series take consecutive numbers", async () => {
  const replies = await Promise.all(
    times(20, (index) => sell(shop, { date: "2024-05-06", customer: index % 4 ? "ACME" : "?" })),
  );
  const numbers = replies.flatMap(({ body }) => body.number ?? []).sort();
  expect(numbers).toEqual(times(15, (index) => `IV-HQ-2405-${String(index + 1).padStart(4, "0")}`));
});

test("each section and month counts on its own, and a typed number is stepped over", async () => {
  const own = await newShop();
  await own.add("section", { code: "BR", name: "Branch" });
  const numberOf = async (values) => (await sell(own, { date: "2025-01-31", ...values })).body.number;
  expect(await numberOf({ number: "iv-hq-2501-0002" })).toBe("iv-hq-2501-0002");
  expect(await numberOf({})).toBe("IV-HQ-2501-0001");
  expect(await numberOf({})).toBe("IV-HQ-2501-0003");
  expect(await numberOf({ section: "BR" })).toBe("IV-BR-2501-0001");
  expect(await numberOf({ date: "2025-02-01" })).toBe("IV-HQ-2502-0001");
  expect((await sell(own, { number: "IV-HQ-2501-0001" })).body.errors[0].code).toBe("rule.unique");
});

test("a form that is refused for a taken number is not left with the other number, which went back", async () => {
  const { number } = (await sell(shop, {})).body;
  const typed = {
    head: { customer: "ACME", number, taxNumber: "" },
    lines: [{ key: "a", texts: { product: "A100" } }],
  };
  const answer = await (await postForm(shop, "/m/invoice/new", "invoice", "action/submit", typed)).text();
  expect([answer.includes("rule.unique"), answer.includes("TX-HQ")]).toEqual([true, false]);
});

test("a line's text stays text on its screen", async () => {
  const { id } = (await sell(shop, { lines: [{ product: "A100", description: '"><b>&amp; $& __key__' }] }))
    .body;
  expect(await (await shop.fetch(`/m/invoice/${id}`)).text()).toContain(
    'value="&quot;&gt;&lt;b&gt;&amp;amp; $&amp; __key__"',
  );
});

test("D6: a new invoice is dated in the company's time zone", async () => {
  const own = await newShop();
  await own.configure({ timeZone: "Asia/Bangkok" });
  own.site.clock = new Date("2025-12-31T18:30Z");
  const { body } = await sell(own, {}).finally(() => Object.assign(own.site, { clock: undefined }));
  expect(body).toMatchObject({ date: "2026-01-01", number: "IV-HQ-2601-0001" });
});

test("fewer decimals bind new input, and leave stored values alone", async () => {
  const own = await newShop();
  await own.configure({ priceDecimals: 4 });
  const { body } = await sell(own, { lines: [line("100", "1.2345")] });
  await own.configure({ priceDecimals: 2 });
  expect((await own.api("PUT", `/invoice/${body.id}`, body)).body).toMatchObject({
    version: 2,
    net: "123.45",
  });
  expect((await sell(own, { lines: [line("1", "1.2345")] })).body.errors[0].code).toBe("number.decimals");
});

test("the sample company has invoices", async () => {
  const demo = await signedInAt(await booksSite(), "DEMO");
  expect((await demo.api("GET", "/invoice?limit=200")).body.items).toHaveLength(120);
});
