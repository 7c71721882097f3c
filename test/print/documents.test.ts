import { beforeAll, expect, test } from "bun:test";
import { PDFDocument } from "@cantoo/pdf-lib";
import { companySettings } from "daybook";
import { storeFile } from "../../src/files/files.ts";
import { invoice } from "../../src/modules/sales/invoice.ts";
import { readTemplate } from "../../src/print/svg-template.ts";
import { printTemplate } from "../../src/print/templates.ts";
import { sheetsIn } from "../support/exchange.ts";
import { pagesIn } from "../support/pdf.ts";
import { CLERK, newColleague, newShop, SALE } from "../support/site.ts";

const BLACK_DOT = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVQI12NgYGAAAAAEAAEnNCcKAAAAAElFTkSuQmCC",
  "base64",
);
const LONG = { ...SALE, lines: Array(70).fill({ product: "A100" }) };
const svg = (inside) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="300pt" height="300pt" viewBox="0 0 300 300">${inside}</svg>`;

let shop: object;
beforeAll(async () => {
  shop = await newShop();
  await shop.configure({ promptPay: "0812345678" });
});

test("an invoice prints with a token, with its PromptPay code and its data", async () => {
  const { id, number } = await shop.add("invoice", SALE);
  const headers = { Authorization: `Bearer ${shop.token}` };
  const bytes = await (await fetch(`${shop.site.url}/m/invoice/${id}/print.pdf`, { headers })).bytes();
  const [page] = await pagesIn(bytes);
  for (const text of [number, "Acme Ltd", "Bucket", "107.00", "One hundred seven"])
    expect(page.text).toContain(text);
  expect(page.qr()).toMatch(/^000201.*A000000677010111.*0066812345678.*5406107\.00.*6304[0-9A-F]{4}$/);
  expect(page.ink(0, 0, 36, 842) + page.ink(560, 0, 596, 842)).toBe(0);
  const [attached] = (await PDFDocument.load(bytes)).getAttachments();
  expect(JSON.parse(Buffer.from(attached.data))).toMatchObject({ number, total: "107.00" });
  for (const mark of ["pdfaid:part", "/OutputIntents", "/AFRelationship"])
    expect(Buffer.from(bytes).toString("latin1")).toContain(mark);
  expect(await (await shop.fetch(`/m/invoice/${id}/side/history`)).text()).toContain("Printed");
});

test("a long invoice repeats its headings and carries its total, in original and copy", async () => {
  const { id } = await shop.add("invoice", LONG);
  const pages = (await pagesIn(await shop.fetch(`/m/invoice/${id}/print.pdf?copies=both`))).map(
    ({ text }) => text,
  );
  expect(
    pages.map((text) =>
      text
        .match(/(Original|Copy)[\s\S]*Description[\s\S]*Page (\d) of 3/)
        .slice(1)
        .join(),
    ),
  ).toEqual(["Original,1", "Original,2", "Original,3", "Copy,1", "Copy,2", "Copy,3"]);
  const carried = pages[0].match(/Carried forward.*?([\d.]+)\s+Page/s)[1];
  expect(Number(carried)).toBe(4 * pages[0].match(/Anchor/g).length);
  expect(pages[1]).toContain(carried);
});

test("the credit note, the voucher and the certificate", async () => {
  const { id, number } = await shop.add("invoice", SALE);
  await shop.api("POST", `/invoice/${id}/post`);
  const credit = await shop.add("creditNote", { invoice: number, lines: SALE.lines });
  const entry = await shop.add("journal", {
    description: "Audit fee",
    payee: "Lotus Audit",
    taxDate: "2025-03-15",
    rate1: "3",
    amount1: "5000",
    lines: [
      { account: "6300", debit: "5000" },
      { account: "1020", credit: "5000" },
    ],
  });
  const textAt = async (path) => (await pagesIn(await shop.fetch(path)))[0].text;
  expect(await textAt(`/m/creditNote/${credit.id}/print.pdf`)).toContain(number);
  expect(await textAt(`/m/journal/${entry.id}/print.pdf`)).toContain("Journal voucher");
  expect(await textAt(`/m/journal/${entry.id}/print.pdf?layout=certificate`)).toMatch(
    /Lotus Audit[\s\S]*150\.00/,
  );
});

test("a selection prints in every format, and its text stays text", async () => {
  const reference = "<b>{\\x}น";
  const ids = [(await shop.add("invoice", { ...SALE, reference })).id, (await shop.add("invoice", SALE)).id];
  const printed = (format) => shop.fetch(`/m/invoice/print.${format}?ids=${ids}`);
  expect(await pagesIn(await printed("pdf"))).toHaveLength(2);
  expect(await sheetsIn(await printed("xlsx"))).toHaveLength(2);
  expect(await (await printed("html")).text()).toContain("&lt;b>{\\x}น");
  expect(await (await printed("rtf")).text()).toContain("<b>\\u123?\\u92?x\\u125?\\u3609?");
});

test("printing takes a right, and leaves hidden fields out", async () => {
  const { id } = await shop.add("invoice", { ...SALE, reference: "SECRET" });
  const path = `/m/invoice/${id}/print.pdf`;
  expect((await (await newColleague(shop, CLERK)).fetch(path)).status).toBe(403);
  const bytes = await (
    await (
      await newColleague(shop, [{ module: "invoice", print: true, hiddenFields: ["reference"] }])
    ).fetch(path)
  ).bytes();
  expect(
    (await pagesIn(bytes))[0].text + Buffer.from((await PDFDocument.load(bytes)).getAttachments()[0].data),
  ).not.toContain("SECRET");
});

test("a company's template repeats its row over pages", async () => {
  const own = await newShop();
  await own.configure({ promptPay: "0812345678" });
  const template =
    svg(`<rect width="300" height="10"/><text x="10" y="30">{customer.name} {page}/{pages}</text>
    <g data-repeat="" data-height="4" data-bottom="200" transform="translate(0 40)"><text x="10" font-size="4">{lines.no} {lines.amount}</text></g>
    <text y="220" data-show="continued">Carried {carried.amount}</text>
    <image href="{qr}" x="200" y="200" width="90" height="90" data-show="last"/>`);
  await own.add("printTemplate", {
    module: "invoice",
    svg: await storeFile(own.context, printTemplate, "svg", new File([template], "invoice.svg")),
  });
  const [first, last] = await pagesIn(
    await own.fetch(`/m/invoice/${(await own.add("invoice", LONG)).id}/print.pdf`),
  );
  expect(first.text).toMatch(/Acme Ltd 1\/2[\s\S]*Carried 160\.00|Carried 160\.00[\s\S]*Acme Ltd 1\/2/);
  expect([first.ink(0, 0, 10, 10), first.qr(), last.qr()]).toEqual([
    900,
    undefined,
    expect.stringContaining("280.00"),
  ]);
});

test.each([
  ["<script/>", "template.unsupported"],
  ['<image href="logo.png"/>', "template.unsupported"],
  ['<rect fill="url(#a)"/>', "template.unsupported"],
  ['<g transform="rotate(5)"/>', "template.unsupported"],
  ["<text>{nothing}</text>", "template.placeholder"],
  ["<text>{lines.qty}</text>", "template.row"],
  ['<rect fill="#0008"/>', "template.unsupported"],
  ['<text><tspan dy="3">a</tspan></text>', "template.unsupported"],
  ["<text>", "template.notSvg"],
])("a template with %s is refused", (inside, code) => {
  expect(() => readTemplate(svg(inside), invoice)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ code })] }),
  );
});

test("the company's logo is printed, and is in every user's menu", async () => {
  const own = await newShop();
  const path = `/m/invoice/${(await own.add("invoice", SALE)).id}/print.pdf`;
  const logo = await storeFile(own.context, companySettings, "logo", new File([BLACK_DOT], "logo.png"));
  await own.configure({ logo: `${logo.id}/${logo.name}` });
  expect((await pagesIn(await own.fetch(path)))[0].ink(50, 50, 60, 60)).toBe(900);
  const clerk = await newColleague(own, CLERK);
  const [url] = (await (await clerk.fetch("/")).text()).match(/\/logo\/[\w-]+/);
  expect(Buffer.from(await (await clerk.fetch(url)).bytes())).toEqual(BLACK_DOT);
});
