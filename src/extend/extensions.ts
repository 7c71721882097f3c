import type { Module } from "../app/application.ts";
import type { Decoration } from "./decorators.ts";
import { type DefinitionExtension, extended, missing } from "./definitions.ts";
import { isAimedAt, standardTargets, type Target, targetsOf, type ViewExtension } from "./views.ts";

export type Extension = DefinitionExtension | ViewExtension | Decoration;

function checkView(module: string, extension: ViewExtension, targets: readonly Target[]): void {
  const aimed = targets.filter((target) => isAimedAt(extension, target));
  const codes = targets.filter(({ kind }) => kind === extension.view).map(({ code }) => code);
  if (aimed.length === 0) throw missing(module, extension.view, String(extension.code), codes);
  const ids = aimed.flatMap((target) => target.ids);
  const unknown = Object.keys(extension.changes).find((id) => !ids.includes(id));
  if (unknown) throw missing(module, "component", unknown, ids);
}

/** Applies the modules' extensions to their definitions, and finds any whose target is missing. */
export function withExtensions(declared: readonly Module[]): {
  modules: Module[];
  views: ViewExtension[];
  decorations: Decoration[];
} {
  const all = declared.flatMap(({ extensions = [] }) => extensions);
  const ofDefinitions = all.filter((extension) => "definition" in extension);
  const modules = declared.map((module) => ({
    ...module,
    definitions: module.definitions.map((definition) => extended(definition, ofDefinitions)),
  }));
  const definitions = modules.flatMap((module) => module.definitions);
  const targets = [
    ...standardTargets,
    ...definitions.flatMap(targetsOf),
    ...modules.flatMap((module) => module.targets ?? []),
  ];
  const names = definitions.map(({ name }) => name);
  const decorators = modules.flatMap((module) => module.decorators ?? []).map(({ name }) => name);
  for (const { name, extensions = [] } of modules) {
    for (const extension of extensions) {
      if ("view" in extension) checkView(name, extension, targets);
      if ("definition" in extension && !names.includes(extension.definition))
        throw missing(name, "definition", extension.definition, names);
      if ("decorates" in extension && !decorators.includes(extension.decorates))
        throw missing(name, "decorator", extension.decorates, decorators);
    }
  }
  return {
    modules,
    views: all.filter((extension) => "view" in extension),
    decorations: all.filter((extension) => "decorates" in extension),
  };
}
