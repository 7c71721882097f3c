import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import manifest from "../../package.json";
import { SetupError } from "../forms/definition/definition.ts";

const ROOT = resolve(import.meta.dir, "../..");

/** How to depend on this very package: as npm installed it, or else on its folder. */
function ownSource(): string {
  const lockFile = join(dirname(ROOT), ".package-lock.json");
  if (basename(dirname(ROOT)) !== "node_modules") return `file:${ROOT}`;
  const locked = existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
  const source: string = locked[`node_modules/${basename(ROOT)}`]?.resolved ?? "";
  if (source.startsWith("file:")) return `file:${resolve(ROOT, "../..", source.slice("file:".length))}`;
  const isFromRegistry = source === "" || source.includes(`/${manifest.name}/-/`);
  return isFromRegistry ? manifest.version : source;
}

/** The files that npm would leave out of a package, or take for the package's own. */
function generatedFiles(name: string): Record<string, string> {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return {
    ".gitignore": "node_modules/\n.daybook/\n.env\n",
    "tsconfig.json": json({ extends: "daybook/tsconfig.json" }),
    "package.json": json({
      name:
        name
          .toLowerCase()
          .replace(/[^a-z0-9]+/g, "-")
          .replace(/^-|-$/g, "") || "application",
      private: true,
      type: "module",
      scripts: { start: "daybook serve", dev: "daybook dev", test: "tsc && daybook test" },
      dependencies: { daybook: ownSource() },
      devDependencies: { typescript: manifest.devDependencies.typescript },
      allowScripts: manifest.allowScripts,
    }),
  };
}

export async function newApplication(
  [folder = ""]: string[],
  options: Readonly<Record<string, unknown>>,
): Promise<void> {
  const isTaken =
    existsSync(folder) && (statSync(folder).isFile() || readdirSync(folder).some((name) => name !== ".git"));
  if (isTaken) throw new SetupError(`${folder} is not empty. Name a new folder.`);
  cpSync(join(ROOT, "template"), folder, { recursive: true });
  for (const [file, text] of Object.entries(generatedFiles(basename(resolve(folder)))))
    writeFileSync(join(folder, file), text);
  const installing =
    !options["no-install"] &&
    Bun.spawn(["npm", "install", "--loglevel=error"], { cwd: folder, stdio: ["ignore", 2, 2] });
  const isInstalled = installing && (await installing.exited) === 0;
  const steps = [`cd ${folder}`, ...(isInstalled ? [] : ["npm install"]), "npm start"];
  console.log(`Made an application in ${folder}. Next:\n${steps.map((step) => `  ${step}`).join("\n")}`);
}
