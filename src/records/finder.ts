import { type Expression, type RawBuilder, type SqlBool, sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { contains, folded, startsWith } from "../db/ordering.ts";
import { type Definition, pathOf, SetupError } from "../forms/definition.ts";
import type { Finder, Found, Search } from "../forms/entering.ts";
import type { Field } from "../forms/field.ts";
import { type Comparison, isHeard } from "../forms/listeners.ts";
import { atCell, notify } from "../forms/notify.ts";
import { type Cell, type Sheet, scopeOf, valuesOf } from "../forms/sheet.ts";
import { isStorable } from "../values/text.ts";
import type { Plain } from "../values/value-type.ts";
import { comparing } from "./conditions.ts";
import { sheetsFrom } from "./read.ts";
import { foldedKey, headColumn, type Query, refOf, selectFields } from "./select.ts";

/** How many matches a listener gets to thin out before a quick search decides that there is just one. */
const CANDIDATES = 50;

export function targetOf({ name, field }: Cell): Definition {
  if (!field.lookup) throw new SetupError(`The field "${name}" is no lookup.`);
  return field.lookup.target;
}

function hasListeners({ entering, row, cell, isAssumed }: Search): boolean {
  const path = pathOf(scopeOf(row), cell.name);
  return !isAssumed && isHeard(entering.sheet.definition, path, "lookupConditions", "lookupResults");
}

async function select(search: Search, narrow: (query: Query) => Query): Promise<Sheet[]> {
  const { entering, row, cell } = search;
  const target = definitionFor(entering.context, targetOf(cell));
  if (!search.isDerived) authorize(entering.context, target, "view");
  // A draft has no number, and cannot be referred to.
  let query = narrow(selectFields(entering.context, target)).where(foldedKey(target), "is not", null);
  if (!hasListeners(search)) return sheetsFrom(entering.context, target, await query.execute(), false);

  function where(
    first: string | Expression<SqlBool>,
    comparison: Comparison = "=",
    value: Plain | null = null,
  ): void {
    query = query.where(typeof first === "string" ? comparing(target, first, comparison, value) : first);
  }
  await notify(entering, "lookupConditions", { ...atCell(row, cell), where });
  const sheets = await sheetsFrom(entering.context, target, await query.execute(), false);
  const results = sheets.map(
    ({ head, stored }): Record<string, unknown> => ({ ...valuesOf(head), id: stored?.id }),
  );
  await notify(entering, "lookupResults", { ...atCell(row, cell), results });
  return results.flatMap((result) => {
    const sheet = sheets.find(({ stored }) => stored?.id === result.id);
    for (const found of sheet?.head.cells.values() ?? []) {
      if (result[found.name] !== (found.value ?? found.field.type.blank))
        found.value = result[found.name] ?? null;
    }
    return sheet ?? [];
  });
}

/** One page of the search dialog: codes that start with the text, then codes and names that contain it. */
export async function browse(
  search: Search,
  text: string,
  page: number,
  size: number,
): Promise<{ rows: Sheet[]; hasMore: boolean }> {
  if (!isStorable(text)) return { rows: [], hasMore: false };
  const target = targetOf(search.cell);
  const key = foldedKey(target);
  const matches = [target.key, target.title].flatMap((name) =>
    name ? contains(headColumn(target, name), text) : [],
  );
  const slice = (offset: number, limit: number): Promise<Sheet[]> =>
    select(search, (query) =>
      query
        .$if(text !== "", (some) =>
          some.where((where) => where.or(matches)).orderBy(startsWith(key, text), "desc"),
        )
        .orderBy(key)
        .offset(offset)
        .limit(limit),
    );
  if (hasListeners(search)) {
    // A listener may drop or reorder rows, so the page's own length says nothing of the next.
    return {
      rows: await slice(page * size, size),
      hasMore: (await slice((page + 1) * size, CANDIDATES)).length > 0,
    };
  }
  const rows = await slice(page * size, size + 1);
  return { rows: rows.slice(0, size), hasMore: rows.length > size };
}

/** Searches for lookups during one request, and asks for no code twice. */
export class RecordFinder implements Finder {
  readonly #known = new Map<Field, Map<string, Found>>();

  async expect(search: Search, codes: readonly string[]): Promise<void> {
    if (hasListeners(search)) return;
    const known = this.#known.get(search.cell.field);
    const wanted = [...new Set(codes)].filter((code) => isStorable(code) && !known?.has(code.toLowerCase()));
    if (wanted.length === 0) return;
    const lowered = sql`array(select lower(code) from unnest(${wanted}::text[]) as code)`;
    const key = foldedKey(targetOf(search.cell));
    await this.#fetch(search, (query) => query.where(sql<boolean>`${key} = any(${lowered})`));
  }

  async find(search: Search, text: string): ReturnType<Finder["find"]> {
    const lowered = text.toLowerCase();
    const known = hasListeners(search) ? undefined : this.#known.get(search.cell.field)?.get(lowered);
    if (known && !search.isDerived) authorize(search.entering.context, targetOf(search.cell));
    if (known) return { exact: known, similar: [] };

    const target = targetOf(search.cell);
    const limit = hasListeners(search) ? CANDIDATES : 2;
    const starting = (key: RawBuilder<unknown>): Promise<Found[]> =>
      this.#fetch(search, (query) => query.where(startsWith(key, text)).orderBy(key).limit(sql.lit(limit)));
    // An exact code sorts before all that merely start with it.
    const byCode = await starting(foldedKey(target));
    const exact = byCode.find(({ code }) => code.toLowerCase() === lowered);
    if (byCode.length > 0 || !target.title) return { exact, similar: byCode };
    return { similar: await starting(folded(headColumn(target, target.title))) };
  }

  async #fetch(search: Search, narrow: (query: Query) => Query): Promise<Found[]> {
    const known = this.#known.get(search.cell.field) ?? new Map<string, Found>();
    this.#known.set(search.cell.field, known);
    return (await select(search, narrow)).map((sheet) => {
      const values = new Map([...sheet.head.cells].map(([name, { value }]) => [name, value]));
      const found = { ...refOf(sheet), values };
      known.set(found.code.toLowerCase(), found);
      return found;
    });
  }
}
