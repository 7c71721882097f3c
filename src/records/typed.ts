import type { Context } from "../forms/context.ts";
import type { ValuesOf } from "../forms/declared.ts";
import type { Definition } from "../forms/definition.ts";
import type { NameOf, Values, Writable } from "../forms/field.ts";
import { submissionOf } from "../forms/plain.ts";
import { formValuesOf, type Sheet, type Stored, valuesOf } from "../forms/sheet.ts";
import { type ListQuery, listSheets, type Page } from "./list.ts";
import { readSheet } from "./read.ts";
import { removeSheet } from "./remove.ts";
import { type Seen, saveSheet } from "./save.ts";

// Records for application code: the same path, rights and rules as the screens, with types put on.

export type RecordOf<D extends Definition> = ValuesOf<D> & Stored;
export type HeadOf<D extends Definition> = Values<D["fields"]> & Stored;
export type InputOf<D extends Definition> = Writable<D["fields"]> & {
  readonly lines?: readonly (Writable<D["lines"]> & { readonly key?: string })[];
};

export function recordOf<D extends Definition>(sheet: Sheet): RecordOf<D> {
  return { ...formValuesOf(sheet), ...sheet.stored } as RecordOf<D>;
}

export async function read<D extends Definition>(
  context: Context,
  definition: D,
  id: number,
): Promise<RecordOf<D>> {
  return recordOf(await readSheet(context, definition, id));
}

export async function list<D extends Definition>(
  context: Context,
  definition: D,
  query: ListQuery & { readonly sort?: `${"" | "-"}${NameOf<D["fields"]> | "id"}` } = {},
): Promise<Page<HeadOf<D>>> {
  const { items, ...cursors } = await listSheets(context, definition, query);
  return {
    items: items.map(({ head, stored }) => ({ ...valuesOf(head), ...stored }) as HeadOf<D>),
    ...cursors,
  };
}

/** Adds a record or, given the id and version that were read, changes one. Throws a `Refusal` if it is invalid. */
export async function save<D extends Definition>(
  context: Context,
  definition: D,
  values: NoInfer<InputOf<D>>,
  seen?: Seen,
): Promise<RecordOf<D>> {
  return recordOf(await saveSheet(context, definition, submissionOf(definition, values, true), { seen }));
}

export async function remove(context: Context, definition: Definition, id: number): Promise<void> {
  await removeSheet(context, definition, id);
}
