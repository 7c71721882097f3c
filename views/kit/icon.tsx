import { readFileSync } from "node:fs";
import type { VNode } from "preact";
import { SetupError } from "../../src/forms/definition/definition.ts";

const shapes = new Map<string, string>();

function shapesOf(name: string): string {
  try {
    const file = Bun.resolveSync(
      `lucide-static/icons/${name.replace(/[^a-z0-9-]/g, "_")}.svg`,
      import.meta.dir,
    );
    return readFileSync(file, "utf8").replace(/^.*?<svg[^>]*>|<\/svg>|\n\s*/gs, "");
  } catch (cause) {
    throw new SetupError(`There is no icon "${name}". Use the name of a Lucide icon.`, { cause });
  }
}

export function Icon({ name }: { name: string }): VNode {
  const __html = shapes.get(name) ?? shapesOf(name);
  shapes.set(name, __html);
  return <svg class="icon" viewBox="0 0 24 24" aria-hidden="true" dangerouslySetInnerHTML={{ __html }} />;
}
