import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { patternProblem } from "../../src/forms/definition/number-pattern.ts";
import { Refusal } from "../../src/forms/refusal.ts";
import { invoice } from "../../src/modules/books.ts";
import { readTemplate } from "../../src/print/svg-template.ts";
import { specialTypes } from "../../src/values/special-types.ts";
import { importInto } from "../support/exchange.ts";
import { seeded, TEXTS, text } from "../support/odd-values.ts";
import { newShop } from "../support/site.ts";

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
