// biome-ignore-all lint/style/noRestrictedImports: a module names the type of its routes, and no more of the web
import type { AnyElysia } from "elysia";
import type { Context } from "../forms/context.ts";
import { type Definition, SetupError } from "../forms/definition.ts";
import { promptsOf } from "../forms/prompts.ts";
import { en } from "../i18n/locales/en.ts";
import { type Messages, type Translate, translator } from "../i18n/translate.ts";
import type { Pages } from "../web/pages.ts";
import { administration } from "./administration.ts";

/** A part of an application, and a heading in its menu. */
export interface Module {
  readonly name: string;
  /** The English heading; a catalogue can reword it as `module.NAME`. */
  readonly label: string;
  readonly definitions: readonly Definition[];
  /** Who may use its routes, if that is not for roles to say. */
  readonly access?: "admin" | "everyone";
  /** Adds routes of its own. They are for signed-in users with the right to this module, and may return TSX. */
  routes?(app: Pages): AnyElysia;
  /** Entries for those routes in the menu. */
  readonly links?: readonly { readonly label: string; readonly href: string; readonly icon?: string }[];
  /** Absolute paths of scripts and style sheets to bundle with Daybook's own. */
  readonly assets?: readonly string[];
  readonly messages?: { readonly en: Messages };
  /** Gives a new company the records that it cannot work without. */
  setUp?(context: Context): Promise<unknown>;
  /** Fills the sample company on the first start. */
  addSamples?(context: Context): Promise<unknown>;
}

export interface Application {
  readonly modules: readonly Module[];
  /** The modules again, each after those whose records it looks up. */
  readonly setUpOrder: readonly Module[];
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly t: Translate;
  /** The module that has the definition of this name. */
  moduleOf(name: string): Module | undefined;
}

/** Puts modules together, in the order of the menu. */
export function application(options: { readonly modules: readonly Module[] }): Application {
  const modules = [...options.modules, administration];
  const definitions = new Map<string, Definition>();
  const owners = new Map(
    modules.flatMap((module) => module.definitions.map(({ name }) => [name, module] as const)),
  );
  const withPrompts = (definition: Definition): Definition[] => [
    definition,
    ...Object.values(promptsOf(definition)),
  ];
  for (const definition of modules.flatMap((module) => module.definitions).flatMap(withPrompts)) {
    if (definitions.has(definition.name)) {
      throw new SetupError(
        `Two definitions are named "${definition.name}". Rename one, or make it a variant.`,
      );
    }
    definitions.set(definition.name, definition);
  }
  for (const { name, definitions: own } of modules) {
    if (definitions.has(name) && !own.some((definition) => definition.name === name)) {
      throw new SetupError(
        `The module "${name}" has the name of another's definition, so rights would mix them up. Rename it.`,
      );
    }
  }
  const messages: Messages = Object.assign({}, en, ...modules.map((module) => module.messages?.en));
  return {
    modules,
    setUpOrder: inSetUpOrder(modules),
    definitions,
    t: translator(messages),
    moduleOf: (name) => owners.get(name),
  };
}

function inSetUpOrder(modules: readonly Module[]): Module[] {
  const seen = new Set<Module>();
  function withNeeded(module: Module): Module[] {
    if (seen.has(module)) return [];
    seen.add(module);
    const needed = module.definitions.flatMap(({ name, fields, lines }) =>
      [...Object.values(fields), ...Object.values(lines)].flatMap(({ lookup }) => {
        if (!lookup) return [];
        const { storedAs } = lookup.target;
        const owner = modules.find((other) =>
          other.definitions.some((target) => target.storedAs === storedAs),
        );
        if (!owner) throw new SetupError(`"${name}" looks up "${storedAs}". Add the module that defines it.`);
        return withNeeded(owner);
      }),
    );
    return [...needed, module];
  }
  return modules.flatMap(withNeeded);
}
