// biome-ignore-all lint/style/noRestrictedImports: a module names the type of its routes, and no more of the web

import type { AnyElysia } from "elysia";
import type { Migration } from "../db/module-migrations.ts";
import type { Decoration } from "../extend/decorators.ts";
import { type Extension, withExtensions } from "../extend/extensions.ts";
import type { Target, ViewExtension } from "../extend/views.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, SetupError } from "../forms/definition/definition.ts";
import { promptsOf } from "../forms/definition/prompts.ts";
import { type Catalogues, LANGUAGES } from "../i18n/languages.ts";
import { type Translate, translator } from "../i18n/translate.ts";
import type { Pages } from "../web/pages.ts";
import type { MenuEntry } from "../workspace/navigation.ts";
import { PART_KINDS, type PartLists, type Parts } from "../workspace/parts.ts";
import { checkTables } from "./check-modules.ts";

/** A part of an application, and a heading in its menu. */
export interface Module extends PartLists {
  readonly name: string;
  /** The English heading; a catalogue can reword it as `module.NAME`. */
  readonly label: string;
  readonly definitions: readonly Definition[];
  /** Who may use its routes, if that is not for roles to say. */
  readonly access?: "admin" | "everyone";
  /** Adds routes of its own. They are for signed-in users with the right to this module, and may return TSX. */
  routes?(app: Pages): AnyElysia;
  /** Entries for those routes in the menu. */
  readonly links?: readonly MenuEntry[];
  /** Absolute paths of scripts and style sheets to bundle with Daybook's own. */
  readonly assets?: readonly string[];
  readonly messages?: Catalogues;
  /** What it changes in other modules. */
  readonly extensions?: readonly Extension[];
  /** The views of its own routes that others may extend. */
  readonly targets?: readonly Target[];
  readonly migrations?: readonly Migration[];
  /** Gives a new company the records that it cannot work without. */
  setUp?(context: Context): Promise<unknown>;
  /** Fills the sample company on the first start. */
  addSamples?(context: Context): Promise<unknown>;
}

export interface Application {
  readonly modules: readonly Module[];
  /** @internal The modules again, each after those whose records it looks up. */
  readonly setUpOrder: readonly Module[];
  readonly definitions: ReadonlyMap<string, Definition>;
  /** Those of them that have records. */
  readonly stored: readonly Definition[];
  /** @internal */
  readonly parts: Parts;
  /** @internal */
  readonly viewExtensions: readonly ViewExtension[];
  /** @internal */
  readonly decorations: readonly Decoration[];
  /** Names by code. */
  readonly languages: Readonly<Record<string, string>>;
  /** @internal */
  readonly catalogues: Catalogues;
  /** In English, for where there is no user. */
  readonly t: Translate;
  /** The module that has the definition of this name. */
  moduleOf(name: string): Module | undefined;
}

export interface ApplicationOptions {
  /** In the order of the menu. */
  readonly modules: readonly Module[];
  /** More languages, each with its own name for itself. Their words go in the modules' `messages`. */
  readonly languages?: Readonly<Record<string, string>>;
}

function byName<T extends { readonly name: string }>(kind: string, all: readonly T[]): Map<string, T> {
  const named = new Map<string, T>();
  for (const item of all) {
    if (named.has(item.name)) throw new SetupError(`Two ${kind} are named "${item.name}". Rename one.`);
    named.set(item.name, item);
  }
  return named;
}

/** With the forms that its actions, reports and widgets ask with. */
function definitionsOf({ definitions, reports = [], widgets = [] }: Module): Definition[] {
  return [
    ...definitions.flatMap((definition) => [definition, ...Object.values(promptsOf(definition))]),
    ...reports.map(({ prompt }) => prompt),
    ...widgets.flatMap(({ settings }) => (settings ? { ...settings, access: "everyone" } : [])),
  ];
}

function partsOf(modules: readonly Module[]): Parts {
  const listed = modules.map((module) => ({
    ...module,
    jobs: [...(module.jobs ?? []), ...(module.reports ?? []).map(({ job }) => job)],
  }));
  const kinds = PART_KINDS.map((kind) => [
    kind,
    byName<{ name: string }>(
      kind,
      listed.flatMap((module): readonly { name: string }[] => module[kind] ?? []),
    ),
  ]);
  return Object.fromEntries(kinds);
}

/** Puts modules together, and finds what is wrong between them. */
export function assemble({ modules: declared, languages = {} }: ApplicationOptions): Application {
  const { modules, views, decorations } = withExtensions(declared);
  byName("modules", modules);
  const definitions = byName("definitions", modules.flatMap(definitionsOf));
  const owners = new Map(
    modules.flatMap((module) => module.definitions.map(({ name }) => [name, module] as const)),
  );
  for (const module of modules) {
    if (!definitions.has(module.name) || owners.get(module.name) === module) continue;
    throw new SetupError(
      `The module "${module.name}" has the name of another's definition, so rights would mix them up. Rename it.`,
    );
  }
  const stored = [...definitions.values()].filter(({ kind }) => kind !== "form");
  checkTables(stored);
  const all = { ...LANGUAGES, ...languages };
  // The framework's own module is last, and its words are the ones that others may replace.
  const wordsIn = (code: string) =>
    Object.assign(
      {},
      ...[...modules.slice(-1), ...modules.slice(0, -1)].map(({ messages }) => messages?.[code]),
    );
  const catalogues: Catalogues = Object.fromEntries(Object.keys(all).map((code) => [code, wordsIn(code)]));
  return {
    modules,
    setUpOrder: inSetUpOrder(modules),
    definitions,
    stored,
    parts: partsOf(modules),
    viewExtensions: views,
    decorations,
    languages: all,
    catalogues,
    t: translator(catalogues.en ?? {}),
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
        if (!owner)
          throw new SetupError(
            `"${name}" looks up "${storedAs}". Add the module that defines it, or list it in "definitions".`,
          );
        return withNeeded(owner);
      }),
    );
    return [...needed, module];
  }
  return modules.flatMap(withNeeded);
}
