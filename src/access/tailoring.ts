import type { Context, Grant } from "../forms/context.ts";
import { type Definition, fieldsIn, pathOf, perDefinition, type Scope } from "../forms/definition.ts";
import type { Fields } from "../forms/field.ts";
import { grantOf } from "./rights.ts";

const MAX_CACHED = 200;

const tailored = perDefinition(() => new Map<string, Definition>());

function restricted(definition: Definition, { hidden, readOnly }: Grant): Definition {
  const restrict = (scope: Scope): Fields =>
    Object.fromEntries(
      Object.entries(fieldsIn(definition, scope)).map(([name, field]) => {
        const path = pathOf(scope, name);
        if (hidden.includes(path))
          return [name, { ...field, withheld: true, hidden: true, readOnly: true, expanded: false }];
        return [name, readOnly.includes(path) ? { ...field, readOnly: true } : field];
      }),
    );
  return { ...definition, fields: restrict("head"), lines: restrict("lines") };
}

/** A definition as this user has it. Every read and write goes by that, so no screen or route can forget to. */
export function definitionFor<D extends Definition>(context: Context, given: D): D {
  // Code may hold the definition as it was declared, before another module added to it.
  const origin = context.application.definitions.get(given.name) ?? given.origin ?? given;
  const grant = context.isElevated || context.user.isAdmin ? undefined : grantOf(context, origin);
  if (!grant || grant.hidden.length + grant.readOnly.length === 0) return origin as D;
  const [known, key] = [tailored(origin), JSON.stringify([grant.hidden, grant.readOnly])];
  if (known.size >= MAX_CACHED) known.clear();
  const definition = known.get(key) ?? { ...restricted(origin, grant), origin };
  known.set(key, definition);
  return definition as D;
}
