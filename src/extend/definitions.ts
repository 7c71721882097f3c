import { type Definition, SetupError } from "../forms/definition/definition.ts";
import { nearest } from "../forms/definition/nearest.ts";

/** Changes another module's definition, without that module knowing. */
export interface DefinitionExtension {
  readonly definition: string;
  change(definition: Definition): Definition;
}

/** `change` is given the definition as earlier extensions have left it. */
export function extend<D extends Definition>(
  target: D,
  change: (definition: D) => Definition,
): DefinitionExtension {
  return { definition: target.name, change: (definition) => change(definition as D) };
}

export function missing(module: string, what: string, name: string, known: Iterable<string>): SetupError {
  return new SetupError(
    `The module "${module}" extends the ${what} "${name}", but there is none. The nearest is "${nearest(name, known)}".`,
  );
}

export function extended(definition: Definition, extensions: readonly DefinitionExtension[]): Definition {
  const own = extensions.filter((extension) => extension.definition === definition.name);
  const result = own.reduce((present, { change }) => change(present), definition);
  if (result.name !== definition.name)
    throw new SetupError(`An extension renames "${definition.name}". Return that definition, changed.`);
  return result;
}
