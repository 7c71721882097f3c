import type { Application } from "../app/application.ts";
import {
  type Definition,
  findField,
  headNamesOf,
  type Scope,
  splitPath,
} from "../forms/definition/definition.ts";
import type { Field } from "../forms/definition/field.ts";
import type { AddedField, Arrangement, Attributes, Customisation } from "./customisation.ts";
import { typeNameOf } from "./field-types.ts";
import { tightened } from "./tightening.ts";

// Pure functions from definition to definition. What no longer fits the code is passed over, and never fails.

/** Values are kept under the name and the type, so one that is added again as another type starts empty. */
export function fieldFor(
  { parts, definitions }: Application,
  { path, type, target }: AddedField,
): Field | undefined {
  const [scope, name] = splitPath(path);
  const made = parts.fieldTypes.get(type)?.make?.(definitions.get(target ?? ""));
  if (!made) return undefined;
  const expanded =
    scope === "lines" && (!!made.files || made.control === "textarea" || made.control === "radios");
  const customKey = [name, made.type.name, ...(made.lookup ? [made.lookup.target.storedAs] : [])].join(" ");
  return { ...made, fieldType: type, isAdded: true, customKey, ...(expanded && { expanded }) };
}

export function withAttributes(
  { parts }: Application,
  field: Field,
  attributes: Attributes,
): ReturnType<typeof tightened> {
  const set = Object.entries(attributes).filter(
    ([, value]) => value !== null && value !== "" && value !== false,
  );
  const { label, help, required, readOnly, hidden, style, ...own } = Object.fromEntries(set);
  const common = {
    label,
    help,
    required,
    readOnly,
    hidden,
    class: style && `${field.class ?? ""} style-${style}`.trim(),
  };
  const changes = { ...common, ...(parts.fieldTypes.get(typeNameOf(field))?.apply?.(own, field) ?? own) };
  return tightened(
    field,
    Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  );
}

function withField(definition: Definition, scope: Scope, name: string, field: Field): Definition {
  const part = scope === "head" ? "fields" : "lines";
  return { ...definition, [part]: { ...definition[part], [name]: field } };
}

export function withFields(
  application: Application,
  declared: Definition,
  { added = [], attributes = {} }: Customisation,
): Definition {
  let definition = declared;
  for (const addition of added) {
    const [field, place] = [fieldFor(application, addition), splitPath(addition.path)];
    if (field && !findField(definition, ...place)) definition = withField(definition, ...place, field);
  }
  for (const [path, own] of Object.entries(attributes)) {
    const field = findField(definition, ...splitPath(path));
    if (field)
      definition = withField(definition, ...splitPath(path), withAttributes(application, field, own).field);
  }
  return definition;
}

export function arranged(declared: Definition, arrangement: Arrangement | undefined): Definition {
  if (!arrangement) return declared;
  const head = headNamesOf(declared);
  const placed = arrangement.fields.filter(({ name }) => head.includes(name));
  const fields = { ...declared.fields };
  for (const { name, span, tabIndex, skip } of placed) {
    const field = fields[name] as Field;
    fields[name] = {
      ...field,
      span,
      tabIndex,
      skip: skip ?? field.skip,
      newLine: false,
      fillRow: false,
      holdRow: false,
    };
  }
  return {
    ...declared,
    fields,
    layout: { ...declared.layout, head: [...new Set(placed.map(({ name }) => name))] },
    list: { ...declared.list, pane: arrangement.pane ?? declared.list.pane },
  };
}
