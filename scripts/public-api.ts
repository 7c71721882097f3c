// The public API as text: what the package exports, with every type that leads to, and its commands, settings and routes.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { commands } from "../src/cli/commands.ts";

const ROOT = join(import.meta.dir, "..");
const ENTRIES = {
  daybook: "src/index.ts",
  "daybook/books": "src/modules/books.ts",
  "daybook/testing": "src/testing/index.ts",
};

export const SNAPSHOT = join(ROOT, "test/package/public-api.txt");

interface Origin {
  /** A declaration file, or a package. */
  readonly file: string;
  readonly name: string;
}

interface DeclarationFile {
  readonly declared: Map<string, string>;
  readonly imported: Map<string, Origin>;
  readonly exported: string[];
}

const resolved = (from: string, path: string): string =>
  path.startsWith(".") ? join(dirname(from), path).replace(/(\.tsx?)?$/, ".d.ts") : path;

/** The compiler starts each statement at the start of a line. */
function readDeclarations(file: string): DeclarationFile {
  const read: DeclarationFile = { declared: new Map(), imported: new Map(), exported: [] };
  for (const statement of readFileSync(file, "utf8").split(/\n(?=[a-z])/)) {
    const [, verb, names = "", path] =
      statement.match(/^(import|export) (?:type )?\{([^}]*)\}(?: from "(.*)")?/) ?? [];
    for (const [, name = "", alias = name] of names.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)) {
      if (path) read.imported.set(alias, { file: resolved(file, path), name });
      if (verb === "export") read.exported.push(alias);
    }
    const name = statement.match(
      /^(?:export )?(?:declare )?(?:function|const|class|interface|type) (\w+)/,
    )?.[1];
    if (name) read.declared.set(name, `${read.declared.get(name) ?? ""}${statement.trim()}\n`);
    if (name && statement.startsWith("export")) read.exported.push(name);
  }
  return read;
}

function typesIn(folder: string): string[] {
  const files = new Map<string, DeclarationFile>();
  const fileAt = (file: string): DeclarationFile => files.getOrInsertComputed(file, readDeclarations);
  const found = new Map<string, string>();
  function follow({ file, name }: Origin): void {
    if (!file.startsWith(folder) || found.has(`${name} ${file}`)) return;
    const [text, origin] = [fileAt(file).declared.get(name), fileAt(file).imported.get(name)];
    if (origin) follow(origin);
    if (!text) return;
    // Without paths, so that moving a file is no change.
    found.set(
      `${name} ${file}`,
      text.replace(/import\("\.[^"]*"\)\./g, "").replace(/^(export )?(declare )?/gm, ""),
    );
    for (const [, path, word = ""] of text.matchAll(
      /"[^"]*"|(?:import\("([^"]*)"\)\.)?\b(\w+)\b(?![?]?[:(])/g,
    ))
      follow({ file: path ? resolved(file, path) : file, name: word });
  }
  const exports = Object.entries(ENTRIES).map(([entry, source]) => {
    const file = join(folder, source.replace(/\.ts$/, ".d.ts"));
    const names = fileAt(file).exported.toSorted();
    for (const name of names) follow({ file, name });
    return section(`Exports of "${entry}"`, names);
  });
  return [
    ...exports,
    section(
      "Types",
      [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, text]) => text.trim()),
    ),
  ];
}

function section(title: string, lines: readonly string[]): string {
  return `# ${title}\n\n${lines.join("\n")}\n`;
}

function wordsIn(glob: string, pattern: RegExp): string[] {
  const sources = [...new Bun.Glob(glob).scanSync(ROOT)].map((path) =>
    readFileSync(join(ROOT, path), "utf8"),
  );
  return [
    ...new Set(
      sources.flatMap((source) => [...source.matchAll(pattern)].map(([whole, word = whole]) => word)),
    ),
  ].sort();
}

export async function publicApi(routes: readonly { method: string; path: string }[]): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "daybook-api-"));
  const flags = ["--declaration", "--emitDeclarationOnly", "--stripInternal", "--removeComments"];
  try {
    await Bun.$`node_modules/.bin/tsc --noEmit false --rootDir . ${flags} --outDir ${folder}`.cwd(ROOT);
    return [
      section(
        "Commands",
        commands.map(({ usage, options = {} }) => [usage, ...Object.keys(options)].join("\n  ")),
      ),
      section(
        "Settings",
        wordsIn("src/{app,cli}/*.ts", /\b(PORT|HOST|DATABASE_URL|DAYBOOK_(?!ROLE|PARENT)[A-Z_]+)\b/g),
      ),
      section("Browser events", wordsIn("src/client/**/*.ts", /\bemit\([^,]+, "([\w-]+)"/g)),
      section(
        "Routes",
        routes
          .map(({ method, path }) => `${path} ${method}`)
          .filter((route) => !route.startsWith("/gallery/"))
          .sort(),
      ),
      ...typesIn(folder),
    ].join("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (import.meta.main) {
  const [{ books }, { testSite }] = await Promise.all([import("daybook/books"), import("daybook/testing")]);
  const site = await testSite(books);
  await Bun.write(SNAPSHOT, await publicApi(site.routes).finally(site.stop));
}
