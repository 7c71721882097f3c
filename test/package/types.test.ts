import { expect, test } from "bun:test";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as books from "daybook/books";
import { scratchFolder } from "../support/clean-up.ts";
import { codeBlocksIn, ROOT } from "../support/docs.ts";

/** Compiles files as an application would, and returns the errors. */
async function errorsIn(files) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/daybook"));
  const settings = {
    "package.json": '{"type":"module"}',
    "tsconfig.json": '{"extends":"daybook/tsconfig.json"}',
  };
  for (const [name, text] of Object.entries({ ...files, ...settings }))
    writeFileSync(join(folder, name), text);
  return Bun.$`${join(ROOT, "node_modules/.bin/tsc")}`.cwd(folder).nothrow().text();
}

test("a misspelt field or a value of the wrong type does not compile", async () => {
  expect(await errorsIn({ "mistakes.tsx": readFileSync(join(import.meta.dir, "mistakes.tsx")) })).toBe("");
});

/** An example may leave out its imports from Daybook, and take a `context` and the page's earlier examples as given. */
function asModule({ code }, earlier) {
  const exported = readFileSync(join(ROOT, "src/index.ts"), "utf8").match(/\w+(?=,|\s*\} from)/g);
  const isFree = (name) =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`(const|function|import [^;]*)\\b ?${name}\\b`).test(code);
  const sources = new Map([
    ...exported.map((name) => [name, "daybook"]),
    ...Object.keys(books).map((name) => [name, "daybook/books"]),
    ...earlier.flatMap(({ code, name: file }) =>
      [...code.matchAll(/^(?:export )?(?:const|function) (\w+)/gm)].map(([, name]) => [name, `./${file}`]),
    ),
  ]);
  const imports = [...sources]
    .filter(([name]) => isFree(name))
    .map(([name, source]) => `import { ${name} } from "${source}";`);
  const given = isFree("context") ? 'declare const context: import("daybook").Context;' : "";
  return `${imports.join("")}${given}export {};${code.replace(/^(const|function) /gm, "export $1 ")}`;
}

test("the examples in the docs compile", async () => {
  const pages = ["README.md", ...new Bun.Glob("docs/**/*.md").scanSync(ROOT)];
  const examples = pages.flatMap((page) => {
    // Those that name a file are run, by the test of the package.
    const own = codeBlocksIn(page)
      .filter(({ language, file }) => /^tsx?$/.test(language) && !file)
      .map((block) => ({ ...block, name: `${page.replaceAll("/", "-")}-line-${block.line}.tsx` }));
    return own.map((block, index) => [block.name, asModule(block, own.slice(0, index))]);
  });
  expect(examples.length).toBeGreaterThan(10);
  const errors = await errorsIn(Object.fromEntries(examples));
  // Types are imported there like values.
  expect(errors.replace(/^.*error TS1484.*\n/gm, "")).toBe("");
});
