import { definitionFor } from "../access/tailoring.ts";
import { readFile } from "../files/files.ts";
import { type Context, elevated } from "../forms/context.ts";
import { record } from "../forms/definition/declare.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { file, select } from "../forms/definition/fields.ts";
import { pluralOf } from "../forms/definition/labels.ts";
import { Refusal } from "../forms/refusal.ts";
import { readMany } from "../records/typed.ts";
import type { FileRef } from "../values/file.ts";
import type { Template } from "./svg-template.ts";

async function templateIn(context: Context, svg: FileRef, definition: Definition): Promise<Template> {
  const { readTemplate } = await import("./svg-template.ts");
  return readTemplate(
    new TextDecoder().decode((await readFile(context, svg)).content),
    definitionFor(elevated(context), definition),
  );
}

export const printTemplate = record("printTemplate", {
  icon: "printer",
  access: "admin",
  key: "module",
  fields: {
    module: select((_, { application, t }) =>
      Object.fromEntries(
        application.stored
          .filter(({ access }) => !access)
          .map((definition) => [definition.name, pluralOf(t, definition)]),
      ),
    ),
    svg: file({ label: "SVG file", required: true, span: 3, maxMegabytes: 2 }),
  },
}).on("validate", async ({ context, values: { module, svg }, reject }) => {
  const definition = context.application.definitions.get(module);
  try {
    if (svg && definition) await templateIn(context, svg, definition);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const problem of error.problems) reject(problem, "svg");
  }
});

/** The company's own template for a definition, if an admin has uploaded one. */
export async function templateFor(context: Context, definition: Definition): Promise<Template | undefined> {
  const [own] = await readMany(elevated(context), printTemplate, {
    where: [["module", "=", definition.name]],
  });
  return own?.svg ? templateIn(context, own.svg, definition) : undefined;
}
