import { expect, test } from "bun:test";
import { application } from "daybook";
import * as fc from "fast-check";
import { books } from "../../src/modules/books.ts";
import { hexOf } from "../../src/themes/colours.ts";
import { checkedTheme, weakPairsOf } from "../../src/themes/compile.ts";
import { ThemeError } from "../../src/themes/expression.ts";
import { writeTheme } from "../../src/themes/theme-file.ts";
import { themeSheetsOf } from "../../src/web/theme-sheets.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { newColleague, newCompany, startSite } from "../support/site.ts";

test.each([...books.parts.themes.keys()])("the theme %s meets WCAG AA", (name) => {
  const { palette, faults } = checkedTheme(books, writeTheme(books.parts.themes.get(name)));
  expect([faults, weakPairsOf(books, palette)]).toEqual([[], []]);
});

test.each([
  ["{primary}", "#336699"],
  ["{primary + 10%}", "#264d73"],
  ["{primary - 10%}", "#4080bf"],
  ["{primary * 0.5}", "#33669980"],
  ["rebeccapurple", "#663399"],
])("%s is %s", (expression, hex) => {
  const { palette } = checkedTheme(books, `set {primary} = #336699\nset {info} = ${expression}`);
  expect(hexOf(palette.colourOf("info"))).toBe(hex);
});

test.each([
  ["set {info} = {primry}", "theme.unknown"],
  ["set {primry} = red", "theme.unknown"],
  ["set {info} = {info-darker}", "theme.cycle"],
  ["set {info} = red;}body{display:none", "theme.notColour"],
  ["set {info} = url(x)", "theme.notColour"],
  ["set {info} = currentcolor", "theme.notColour"],
])("%s is an error that names its line", (line, code) => {
  expect(checkedTheme(books, `scheme = dark\n\n${line}`).faults).toMatchObject([{ code, at: { line: 3 } }]);
});

test("whatever is typed, a style sheet has nothing but colours", () => {
  const sheets = themeSheetsOf(books);
  const piece = fc.constantFrom(
    "{",
    "}",
    "primary",
    "info",
    " + ",
    " * ",
    "10%",
    "0.5",
    "#12",
    "3",
    "rgb(",
    ",",
    ")",
    ";",
    "\n",
    "red",
  );
  const value = fc.oneof(
    fc.string(),
    fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join("")),
  );
  const colours =
    /^((@media \([a-z:-]+\)\{)?:root\{color-scheme:(light|dark);(--[a-z-]+:#[\da-f]{6,8};)+\}\}?)+$/;
  fc.assert(
    fc.property(value, (text) => {
      const file = Buffer.from(`set {info} = ${text}`).toString("base64url");
      expect(sheets.textOf({ file })).toMatch(colours);
    }),
    { seed: 7, numRuns: 300 },
  );
  expect(() => checkedTheme(books, "body { color: red }")).toThrow(ThemeError);
});

async function sheetsWith(css) {
  const path = `${scratchFolder()}/stock.dynamic.css`;
  await Bun.write(path, css);
  const tokenGroups = [{ name: "stock", label: "Stock", tokens: { "stock-low": { default: "{warning}" } } }];
  return themeSheetsOf(
    application({ modules: [{ name: "m", label: "M", definitions: [], assets: [path], tokenGroups }] }),
  );
}

test("a module's tokens and dynamic CSS are compiled with each theme", async () => {
  const sheets = await sheetsWith(
    'set {tint} = {stock-low * 0.5}\n.low { color: {stock-low}; background: {tint}; content: "{theme}" }',
  );
  const css = sheets.textOf({ name: "dark" });
  for (const part of [
    "--stock-low:#f1c164;",
    "--tint:#f1c16480;",
    'color: var(--stock-low); background: var(--tint); content: "dark"',
  ])
    expect(css).toContain(part);
  await expect(sheetsWith("a {\n  color: {stock-lo};\n}")).rejects.toThrow(
    /stock.dynamic.css, line 2.*nearest is “stock-low”/,
  );
});

test("a user's theme beats the company's, comes with the page, and travels as a file", async () => {
  const company = await newCompany();
  const user = await newColleague(company, []);
  const post = (who, path, body) =>
    who.fetch(`/m/theme/${path}`, { method: "POST", headers: { "HX-Request": "true" }, body });
  const primaryOf = async (who) => {
    const [, url] = (await (await who.fetch("/")).text()).match(
      /<head>.*href="([^"]+)" data-theme.*<\/head>/,
    );
    return (await (await who.fetch(url)).text()).match(/--primary:(#\w+)/)[1];
  };
  expect((await post(user, "company", "token.primary=teal")).status).toBe(403);
  await post(company, "company", "token.primary=teal");
  expect(await primaryOf(user)).toBe("#008080");

  const [url] = (await (await post(company, "export", "token.primary=navy")).text()).match(
    /\/m\/theme\/file\?text=[\w-]+/,
  );
  const upload = (content) => {
    const body = new FormData();
    body.set("file", new File([content], "a.theme"));
    return post(user, "import", body);
  };
  expect(await (await upload("\nset {primary} = nonsense")).text()).toContain("Line 2");
  await upload(await (await company.fetch(url)).text());
  expect([await primaryOf(user), await primaryOf(company)]).toEqual(["#000080", "#008080"]);
});

test("a module's group is in the editor, with its descriptions and its preview", async () => {
  const tokens = { "stock-low": { default: "{warning}", description: "Running out" } };
  const tokenGroups = [{ name: "stock", label: "Stock", tokens, preview: () => <i>3 left</i> }];
  const company = await newCompany(
    await startSite(application({ modules: [{ name: "m", label: "M", definitions: [], tokenGroups }] })),
  );
  expect(await (await company.fetch("/m/theme")).text()).toMatch(
    /token\.stock-low.*Running out.*<i>3 left<\/i>/s,
  );
});
