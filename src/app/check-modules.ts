import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { tableOf } from "../db/naming.ts";
import { type Definition, hasLines, SetupError } from "../forms/definition/definition.ts";
import { namesOf, strayIn } from "../forms/definition/known-options.ts";
import { PART_KINDS, type PartLists } from "../workspace/parts.ts";
import type { ApplicationOptions, Module } from "./application.ts";
import { checkIcon } from "./icons.ts";

const MODULE_OPTIONS = [
  ...namesOf<Omit<Module, keyof PartLists>>()(
    "name label definitions access routes links assets messages extensions targets migrations setUp addSamples",
  ),
  ...PART_KINDS,
];

/** These have addresses of the framework's own where a definition's would be. */
const RESERVED = ["theme", "login"];

function checkModule(module: Module, languages: readonly string[]): void {
  const fail = (advice: string): never => {
    throw new SetupError(`The module "${module.name}" ${advice}`);
  };
  const stray = strayIn(module, MODULE_OPTIONS);
  if (stray) fail(stray);
  if (!module.label) fail('needs a "label", which is its heading in the menu.');
  if (!Array.isArray(module.definitions) || !module.definitions.every((definition) => definition?.kind))
    fail('needs "definitions": a list of what record(), document(), single() and form() return.');
  const language = Object.keys(module.messages ?? {}).find((code) => !languages.includes(code));
  if (language)
    fail(
      `has messages in "${language}". Add that to the application's "languages", or use one of: ${languages.join(", ")}.`,
    );
  const asset = module.assets?.find((path) => !isAbsolute(path) || !existsSync(path));
  if (asset) fail(`lists the asset ${asset}. Give the absolute path of a file: join(import.meta.dir, "…").`);
  const names = (module.migrations ?? []).map(({ name }) => name);
  if (names.some((name, index) => !name || names.indexOf(name) < index))
    fail("needs a name of its own for each migration.");
  for (const migration of module.migrations ?? []) {
    const strayStep = strayIn(migration, ["name", "before", "after"], "step of a migration");
    if (strayStep) fail(strayStep);
  }
  const { definitions, links = [], widgets = [], wizards = [] } = module;
  const unfitting = widgets.find(
    ({ size }) => !(size?.width >= 2 && size.width <= 12 && size.height >= 1 && size.height <= 6),
  );
  if (unfitting)
    fail(`must give the widget "${unfitting.name}" a size of { width: 2 to 12, height: 1 to 6 }.`);
  for (const { icon } of [
    ...definitions,
    ...definitions.flatMap(({ transitions }) => Object.values(transitions)),
    ...links,
    ...widgets,
    ...wizards,
  ])
    if (icon) checkIcon(icon);
}

/** Finds what is wrong with each module by itself. */
export function checkModules(options: ApplicationOptions, languages: readonly string[]): void {
  const stray = strayIn(options, namesOf<ApplicationOptions>()("modules languages"));
  if (stray) throw new SetupError(`An application ${stray} Themes, messages and migrations go in a module.`);
  const index = options.modules.findIndex((module) => !module?.name || "kind" in module);
  if (index >= 0)
    throw new SetupError(
      `Entry ${index + 1} of "modules" is no module. Write it as { name, label, definitions: [...] }.`,
    );
  for (const module of options.modules) checkModule(module, languages);
}

/** Finds what is wrong between stored definitions. */
export function checkTables(stored: readonly Definition[]): void {
  const owners = new Map<string, string>();
  for (const definition of stored) {
    const { name, storedAs } = definition;
    if (RESERVED.includes(name) || /^daybook[A-Z]/.test(name))
      throw new SetupError(`Rename "${name}"; Daybook uses that name itself.`);
    for (const table of [
      tableOf(definition),
      ...(hasLines(definition) ? [tableOf(definition, "lines")] : []),
    ]) {
      const owner = owners.get(table) ?? storedAs;
      if (owner !== storedAs)
        throw new SetupError(`"${owner}" and "${storedAs}" both need the table ${table}. Rename one.`);
      owners.set(table, owner);
    }
  }
}
