import { expect, test } from "bun:test";
import { guard, readBlock, unguard, writeBlock } from "../../src/values/tab-separated.ts";
import { placesOf } from "../../views/kit/placing.ts";

test.each([
  ["wraps what does not fit", [{ span: 3 }, { span: 2 }, {}], "0:0-2 1:0-1 1:2-2"],
  ["starts a new line", [{}, { newLine: true }, { newLine: true }], "0:0-0 1:0-0 2:0-0"],
  ["fills the row", [{}, { fillRow: true }, {}], "0:0-0 0:1-3 1:0-0"],
  ["holds the row", [{ holdRow: true }, {}], "0:0-0 1:0-0"],
  [
    "flows round a tall item",
    [{ span: 3 }, { rowSpan: 2 }, { fillRow: true }, {}],
    "0:0-2 0:3-3 1:0-2 2:0-0",
  ],
  ["caps a span", [{ span: 9 }], "0:0-3"],
])("a panel of four %s", (_, items, expected) => {
  expect(
    placesOf(items, 4)
      .map(({ row, column, span }) => `${row}:${column}-${column + span - 1}`)
      .join(" "),
  ).toBe(expected);
});

test("a block reads as spreadsheets write it", () => {
  expect(readBlock('a\t"b\n""c"""\r\n\t\r\n12" pipe\t"x" y\r\n')).toEqual([
    ["a", 'b\n"c"'],
    ['12" pipe', '"x" y'],
  ]);
  const cells = ["=2+3", "'=x", "a\tb", '"', "-", "'plain"];
  expect(readBlock(writeBlock([cells.map(guard)]))).toEqual([cells]);
  expect([guard("=2+3"), unguard("'plain")]).toEqual(["'=2+3", "'plain"]);
});
