import type { Context } from "../forms/context.ts";
import { type Definition, everyField, type Scope } from "../forms/definition/definition.ts";
import type { Field } from "../forms/definition/field.ts";
import { labelOf } from "../forms/definition/labels.ts";
import { translator } from "../i18n/translate.ts";

/** A column of a flat file, which has one row for each line of a document. */
export interface FileColumn {
  readonly path: string;
  readonly scope: Scope;
  readonly name: string;
  readonly field: Field;
  /** The field's name, with `lines.` before it only where the head has a field of that name too. */
  readonly heading: string;
  /** An export has it, but an import works it out afresh. */
  readonly isDerived: boolean;
}

export function fileColumnsOf(definition: Definition): FileColumn[] {
  const columns = everyField(definition)
    .filter(({ field }) => !field.withheld && !field.files && field.control !== "password")
    .map((column) => {
      const { name, path, field } = column;
      const isDerived = !!field.computed || field.readOnly === true || field.disabled === true;
      return { ...column, heading: Object.hasOwn(definition.fields, name) ? path : name, isDerived };
    });
  return columns.sort((a, b) => Number(b.path === definition.key) - Number(a.path === definition.key));
}

const plainly = (heading: string): string =>
  heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.*:()%\u200b-]/g, "");

/** Finds a column by its name or its label in any language, ignoring case and spaces. */
export function headingMatcher(
  { application, t }: Context,
  definition: Definition,
): (heading: string) => FileColumn | undefined {
  const translators = [t, ...Object.values(application.catalogues).map((messages) => translator(messages))];
  const known = new Map<string, FileColumn>();
  const columns = fileColumnsOf(definition);
  // Later ones win: "VAT" means the line's rate and not the head's total, but "vat" is that total's own name.
  for (const column of columns.toSorted((a, b) => Number(b.isDerived) - Number(a.isDerived))) {
    for (const words of translators)
      known.set(plainly(labelOf(words, definition, column.scope, column.name)), column);
    known.set(plainly(column.name), column);
    known.set(plainly(column.path), column);
  }
  return (heading) => columns.find((column) => column.heading === heading) ?? known.get(plainly(heading));
}
