import { BoundedCache } from "../app/bounded-cache.ts";
import { arranged, withFields } from "../customise/apply.ts";
import type { Arrangement } from "../customise/customisation.ts";
import type { Context, Grant } from "../forms/context.ts";
import {
  type Definition,
  fieldsIn,
  pathOf,
  perDefinition,
  type Scope,
} from "../forms/definition/definition.ts";
import type { Fields } from "../forms/definition/field.ts";
import { grantOf } from "./rights.ts";

const MAX_CACHED = 200;

const tailored = perDefinition(() => new BoundedCache<Definition>(MAX_CACHED));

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
  const { company, user, isElevated } = context;
  const grant = isElevated || user.isAdmin ? undefined : grantOf(context, origin);
  const isRestricted = grant && grant.hidden.length + grant.readOnly.length > 0;
  const custom = company.customisations[origin.name];
  const own = user.preferences[`layout.${origin.name}`] as Arrangement | undefined;
  if (!isRestricted && !custom && !own) return origin as D;

  const known = tailored(origin);
  const key = JSON.stringify([
    custom && company.config.customStamp,
    own,
    isRestricted && [grant.hidden, grant.readOnly],
  ]);
  const tailor = (): Definition => {
    const customised = arranged(withFields(context.application, origin, custom ?? {}), own ?? custom?.layout);
    return { ...(isRestricted ? restricted(customised, grant) : customised), origin };
  };
  return (known.get(key) ?? known.keep(key, tailor())) as D;
}
