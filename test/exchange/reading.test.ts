import { describe, expect, test } from "bun:test";
import { wordsOf } from "../../src/exchange/reading/table.ts";
import { readWorkbook } from "../../src/exchange/reading/workbook.ts";
import { hasSamples, importInto, SAMPLES, stored, workbookOf } from "../support/exchange.ts";
import { newCompany, newShop } from "../support/site.ts";

const HEADINGS = ["number", "date", "customer", "product"];
const CLEAN = 'code,name,price,vatRate\nP1,"Café, ground",1234.5,7\nP2,Tea,-3,0\n';
const RIGHT = ["P1 | Café, ground | 1234.50 | 7.00", "P2 | Tea | -3.00 | 0.00"];

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["a line break in a cell", CLEAN.replace(", g", ",\n g")],
  ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
  ["tabs", "code\tname\tprice\tvatRate\r\nP1\tCafé, ground\t1,234.50\t7%\r\nP2\tTea\t(3.00)\t0%"],
  [
    "semicolons and decimal commas",
    "sep=;\ncode;name;price;vatRate\nP1;Café, ground;1.234,50 €;7\nP2;Tea;-3,00 €;0",
  ],
  [
    "a title, gaps, labels and more columns",
    'Price list\n\n,CODE, Name ,,ราคา,VAT rate,Shelf\n,P1,"Café, ground",,$1234.5,7,A\n,,,\n,P2,Tea,,3-,0,B',
  ],
])("a file with %s reads as a clean one does", async (_, content) => {
  const company = await newCompany();
  expect((await importInto(company, "product", content)).causes).toEqual([]);
  expect(await stored(company, "product", "code", "name", "price", "vatRate")).toEqual(RIGHT);
});

test("F1: codes are kept exactly, and one that has lost digits is refused", async () => {
  const company = await newCompany();
  await importInto(
    company,
    "product",
    await workbookOf([
      ["code", "name"],
      ["00742", "a"],
      ["12E3", "b"],
      [8850001234568, "c"],
    ]),
  );
  expect(await stored(company, "product", "code")).toEqual(["00742", "12E3", "8850001234568"]);
  expect((await importInto(company, "product", "code,name\n8.85E+12,d")).causes[0]).toContain(
    "has lost digits",
  );
});

test("F2: serial dates in both systems, and one order of day and month for a file", async () => {
  const shop = await newShop();
  const serial = (number, value, numFmt, date1904) =>
    workbookOf([HEADINGS, [number, value, "ACME", "A100"]], (sheet, book) => {
      sheet.getCell("B2").numFmt = numFmt;
      book.properties.date1904 = date1904;
    });
  await importInto(shop, "invoice", await serial("A", 45731, "mm-dd-yy"));
  await importInto(shop, "invoice", await serial("B", 45731, 'yyyy"年"m"月"d"日"'));
  await importInto(shop, "invoice", await serial("C", 44269, "mm-dd-yy", true));
  await importInto(
    shop,
    "invoice",
    `${HEADINGS}\nD,04/05/2025,ACME,A100\nE,25/05/2025,ACME,A100\nF,15 มี.ค. 2568,ACME,A100`,
  );
  expect(await stored(shop, "invoice", "date")).toEqual([
    ...Array(4).fill("2025-03-15"),
    "2025-05-04",
    "2025-05-25",
  ]);
});

test("what could be read in two ways is refused, naming the option that settles it", async () => {
  const shop = await newShop();
  const file = `${HEADINGS},qty\nG,04/05/2025,ACME,A100,"1,250"`;
  expect((await importInto(shop, "invoice", file)).causes).toEqual([
    expect.stringContaining("--date-order"),
    expect.stringContaining("--decimal"),
  ]);
  await importInto(shop, "invoice", file, { dateOrder: "MDY", decimal: "," });
  expect(await stored(shop, "invoice", "date", "net")).toEqual(["2025-04-05 | 5.00"]);
});

test("F3: formulas give their results, and errors name their cells", async () => {
  const company = await newCompany();
  const rich = { richText: [{ text: "Half ", font: { bold: true } }, { text: "bold" }] };
  const rows = [
    ["code", "name", "price", "vatRate"],
    ["P1", rich, { formula: "1-1", result: 0 }, 0.07],
    ["P2", "b", { formula: "1+1" }],
    ["P3", "c", { error: "#N/A" }],
  ];
  const file = await workbookOf(rows, (sheet) => Object.assign(sheet.getCell("D2"), { numFmt: "0%" }));
  const { causes } = await importInto(company, "product", file, { partial: true });
  expect(causes).toEqual([
    expect.stringMatching(/C3.*no saved result/),
    expect.stringMatching(/C4.*error value/),
  ]);
  expect(await stored(company, "product", "name", "price", "vatRate")).toEqual(["Half bold | 0.00 | 7.00"]);
});

test("F4: a number that is merged, or left blank, makes one invoice", async () => {
  const shop = await newShop();
  const rows = (number) => [
    HEADINGS,
    [number, "2025-03-15", "ACME", "A100"],
    [null, null, null, "A100"],
    [null, null, null, "B200"],
  ];
  await importInto(shop, "invoice", await workbookOf(rows("M"), (sheet) => sheet.mergeCells("A2:A4")));
  await importInto(shop, "invoice", rows("N").join("\n"));
  expect(await stored(shop, "invoice", "number", "net")).toEqual(["M | 58.00", "N | 58.00"]);
});

test.each([
  ["b9e9d3b5d2c5", "windows-874", "น้ำตาล"],
  ["c2ddcbbf", "gbk", "螺丝"],
  ["c1b3b5b7", "big5", "螺絲"],
])("F5: %s is %s", async (hex, encoding, name) => {
  const company = await newCompany();
  const file = Buffer.concat([Buffer.from("code,name\nP1,"), Buffer.from(hex, "hex")]);
  const { plan } = await importInto(company, "product", file);
  expect(plan.warnings).toEqual([{ code: "import.guessed", params: { encoding } }]);
  expect(await stored(company, "product", "name")).toEqual([name]);
});

test("F5: bytes that several code pages could have made are asked about", async () => {
  const company = await newCompany();
  const file = Buffer.from("code,name\nP1,\xb9\xe9", "latin1");
  await expect(importInto(company, "product", file)).rejects.toMatchObject({
    problems: [{ code: "import.encoding" }],
  });
  await importInto(company, "product", file, { encoding: "gbk" });
  expect(await stored(company, "product", "name")).toEqual(["归"]);
});

test.each([
  ["import.empty", ""],
  ["import.quotes", 'code,name\nP1,"open'],
  ["import.unreadable", "PK\x03\x04 and no more"],
  ["import.tooMany", `code,name\n${"a,b\n".repeat(250_001)}`],
])("a broken file is refused with %s", async (code, content) => {
  await expect(importInto(await newCompany(), "product", content)).rejects.toMatchObject({
    problems: [{ code }],
  });
});

test("a small workbook that unpacks to too much is refused", async () => {
  const file = await workbookOf([["code"]], (_, book) =>
    book.addImage({ buffer: Buffer.alloc(151 * 1024 * 1024), extension: "png" }),
  );
  await expect(importInto(await newCompany(), "product", file)).rejects.toMatchObject({
    problems: [{ code: "import.unpacked" }],
  });
});

describe.skipIf(!hasSamples)("public workbooks", () => {
  const cellsIn = async (name) =>
    (
      await readWorkbook(await Bun.file(`${SAMPLES}/xlsx/${name}.xlsx`).bytes(), undefined, () => true)
    ).rows.map(({ cells }) => cells);
  const textsIn = async (name) => (await cellsIn(name)).map((cells) => cells.map(wordsOf));

  test.each([
    ["date", 0, 0, "2021-01-01"],
    ["date_1904", 0, 0, "2021-01-01"],
    ["date_iso", 0, 0, "2021-01-01"],
    ["inlineStr_with_value", 1, 3, "1."],
    ["richtext-after-plain", 0, 0, "abcd"],
    ["richtext-after-plain", 1, 1, "rval1rval2"],
    ["rph", 0, 0, "課きく　毛こ"],
    ["shared_formula_simple", 2, 1, "6"],
    ["nonstandard-xml-ns-prefix", 2, 1, "4"],
  ])("%s, row %i, column %i", async (name, row, column, text) => {
    expect((await textsIn(name))[row][column]).toBe(text);
  });

  test("texts of several lines, merged cells and errors", async () => {
    const [first] = await textsIn("richtext-namespaced");
    expect([first[0], first[7]].map((text) => text.split("\n").length)).toEqual([3, 3]);
    const merged = await textsIn("merge_cells");
    expect(merged[1][0]).not.toBe("");
    expect((await cellsIn("errors")).slice(0, 7).map(([cell]) => cell.error)).toEqual(
      Array(7).fill("import.cellError"),
    );
  });
});
