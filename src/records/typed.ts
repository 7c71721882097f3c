import { sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import type { Context } from "../forms/context.ts";
import type { ValuesOf } from "../forms/definition/declared.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { SetupError } from "../forms/definition/definition.ts";
import type { NameOf, Values, Writable } from "../forms/definition/field.ts";
import { statesOf } from "../forms/definition/life-cycle.ts";
import { submissionOf } from "../forms/plain.ts";
import { formValuesOf, type Sheet, type Stored, valuesOf } from "../forms/sheet.ts";
import type { Seen } from "./changing.ts";
import { type Condition, satisfying } from "./listing/conditions.ts";
import { type ListQuery, listSheets, type Page } from "./listing/list.ts";
import { findByPrefix } from "./listing/navigate.ts";
import { loadSheet, sheetsFrom } from "./read.ts";
import { removeSheet } from "./remove.ts";
import { saveSheet } from "./save.ts";
import { selectFields } from "./select.ts";
import { transitionSheet } from "./transitions.ts";

// Records for application code: the same path, rights and rules as the screens, with types put on.

export type RecordOf<D extends Definition> = ValuesOf<D> & Stored;
type HeadOf<D extends Definition> = Values<D["fields"]> & Stored;
export type InputOf<D extends Definition> = Writable<D["fields"]> & {
  readonly lines?: readonly (Writable<D["lines"]> & { readonly key?: string })[];
};
type Where<D extends Definition> = readonly Condition<NameOf<D["fields"]> | "id" | "state">[];

/** A misspelt state would otherwise just find nothing. */
function checkStates(context: Context, declared: Definition, where: readonly Condition[] = []): void {
  const states = statesOf(definitionFor(context, declared));
  const [, , stray] =
    where.find(
      ([name, comparison, value]) =>
        name === "state" && comparison !== "contains" && !states.includes(String(value)),
    ) ?? [];
  if (stray !== undefined)
    throw new SetupError(`"${declared.name}" has no state "${stray}". Use one of: ${states.join(", ")}.`);
}

function recordOf<D extends Definition>(sheet: Sheet): RecordOf<D> {
  return { ...formValuesOf(sheet), ...sheet.stored } as RecordOf<D>;
}

/** With `lock`, nobody else can change or lock the record until the context's transaction ends. */
export async function read<D extends Definition>(
  context: Context,
  definition: D,
  id: number,
  options: { readonly lock?: boolean } = {},
): Promise<RecordOf<D>> {
  authorize(context, definition, "view");
  return recordOf(await loadSheet(context, definitionFor(context, definition), id, options.lock));
}

/** The first record whose code or number starts with the text, ignoring case. */
export async function find<D extends Definition>(
  context: Context,
  definition: D,
  prefix: string,
): Promise<RecordOf<D> | undefined> {
  const id = await findByPrefix(context, definition, prefix);
  return id === undefined ? undefined : read(context, definition, id);
}

/** Whole records, oldest first, in two queries however many there are. */
export async function readMany<D extends Definition>(
  context: Context,
  declared: D,
  { ids, where }: { readonly ids?: readonly number[]; readonly where?: NoInfer<Where<D>> } = {},
): Promise<RecordOf<D>[]> {
  const definition = definitionFor(context, declared);
  authorize(context, definition, "view");
  checkStates(context, definition, where);
  const heads = await satisfying(selectFields(context, definition), definition, where)
    .$if(ids !== undefined, (query) => query.where(sql<boolean>`t.id = any(${ids}::bigint[])`))
    .orderBy("t.id")
    .execute();
  return (await sheetsFrom(context, definition, heads, true)).map(recordOf<D>);
}

export async function list<D extends Definition>(
  context: Context,
  definition: D,
  query: ListQuery &
    NoInfer<{ readonly sort?: `${"" | "-"}${NameOf<D["fields"]> | "id"}`; readonly where?: Where<D> }> = {},
): Promise<Page<HeadOf<D>>> {
  checkStates(context, definition, query.where);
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

/** Takes a document along one of its transitions: `transition(context, invoice, "post", saved)`. */
export async function transition<D extends Definition>(
  context: Context,
  definition: D,
  name: string,
  seen: Seen,
): Promise<RecordOf<D>> {
  return recordOf(await transitionSheet(context, definition, name, seen));
}

export async function remove(context: Context, definition: Definition, id: number): Promise<void> {
  await removeSheet(context, definition, id);
}
