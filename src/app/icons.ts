import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { SetupError } from "../forms/definition/definition.ts";
import { nearest } from "../forms/definition/nearest.ts";

const FOLDER = dirname(Bun.resolveSync("lucide-static/icons/file.svg", import.meta.dir));
const shapes = new Map<string, string>();

const fileOf = (name: string): string => join(FOLDER, `${basename(name)}.svg`);

export function checkIcon(name: string): void {
  if (existsSync(fileOf(name))) return;
  const known = readdirSync(FOLDER).map((file) => basename(file, ".svg"));
  throw new SetupError(
    `There is no icon "${name}". Use the name of a Lucide icon; the nearest is "${nearest(name, known)}".`,
  );
}

/** What is inside a Lucide icon's `<svg>`. */
export function shapesOf(name: string): string {
  return shapes.getOrInsertComputed(name, () => {
    checkIcon(name);
    return readFileSync(fileOf(name), "utf8").replace(/^.*?<svg[^>]*>|<\/svg>|\n\s*/gs, "");
  });
}
