import { type Expression, type RawBuilder, type SqlBool, sql } from "kysely";
import { authorize, may } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { contains, folded, startsWith } from "../db/ordering.ts";
import { run, sqlText } from "../db/statements.ts";
import { type Definition, pathOf, perDefinition, SetupError } from "../forms/definition/definition.ts";
import type { Field } from "../forms/definition/field.ts";
import { type Comparison, isHeard } from "../forms/definition/listeners.ts";
import type { Finder, Found, Search } from "../forms/entering.ts";
import { atCell, notify } from "../forms/notify.ts";
import { type Cell, type Sheet, scopeOf, valuesOf } from "../forms/sheet.ts";
import { isStorable } from "../values/text.ts";
import type { Plain } from "../values/value-type.ts";
import { comparing } from "./listing/conditions.ts";
import { sheetsFrom } from "./read.ts";
import {
  type Columns,
  foldedKey,
  headColumn,
  type Query,
  refOf,
  selectFields,
  selectionText,
} from "./select.ts";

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

/** The ways to find a lookup's records: whole codes, the start of a code, and the start of a title. */
type Way = "codes" | "code" | "title";

function keyFor(target: Definition, way: Way): RawBuilder<unknown> {
  return way === "title" ? folded(headColumn(target, target.title ?? target.key ?? "")) : foldedKey(target);
}

/** For lookups that no listener narrows. An exact code sorts before all that merely start with it. */
const statementsOf = perDefinition((target): Record<Way, string> => {
  const where = (rest: RawBuilder<unknown>): string =>
    `${selectionText(target)} and ${sqlText(sql`${foldedKey(target)} is not null and ${rest}`)}`;
  const starting = (key: RawBuilder<unknown>): string =>
    where(sql`${startsWith(key, sql`$2`)} order by ${key} limit 2`);
  return {
    codes: where(sql`${foldedKey(target)} = any(array(select lower(code) from unnest($2::text[]) as code))`),
    code: starting(keyFor(target, "code")),
    title: starting(keyFor(target, "title")),
  };
});

function targetFor({ entering, cell, isDerived }: Search): Definition {
  const target = definitionFor(entering.context, targetOf(cell));
  if (!isDerived) authorize(entering.context, target, "view");
  return target;
}

async function matching(search: Search, way: Way, sought: string | readonly string[]): Promise<Sheet[]> {
  const { context } = search.entering;
  // A form may show a lookup, such as its section, whose records the user may not search. That must not stop the typing.
  if (search.isAssumed && !may(context, targetOf(search.cell))) return [];
  const target = targetFor(search);
  if (!hasListeners(search)) {
    const heads = await run<Columns>(context.db, statementsOf(target)[way], context.company.id, sought);
    return sheetsFrom(context, target, heads, false);
  }
  const key = keyFor(target, way);
  return select(search, (query) =>
    query
      .where(startsWith(key, String(sought)))
      .orderBy(key)
      .limit(sql.lit(CANDIDATES)),
  );
}

async function select(search: Search, narrow: (query: Query) => Query): Promise<Sheet[]> {
  const { entering, row, cell } = search;
  const target = targetFor(search);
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
    if (wanted.length > 0) await this.#fetch(search, "codes", wanted);
  }

  async find(search: Search, text: string): ReturnType<Finder["find"]> {
    const lowered = text.toLowerCase();
    const known = hasListeners(search) ? undefined : this.#known.get(search.cell.field)?.get(lowered);
    if (known && !search.isDerived) authorize(search.entering.context, targetOf(search.cell));
    if (known) return { exact: known, similar: [] };

    const byCode = await this.#fetch(search, "code", text);
    const exact = byCode.find(({ code }) => code.toLowerCase() === lowered);
    if (byCode.length > 0 || !targetOf(search.cell).title) return { exact, similar: byCode };
    return { similar: await this.#fetch(search, "title", text) };
  }

  async #fetch(search: Search, way: Way, sought: string | readonly string[]): Promise<Found[]> {
    const known = this.#known.get(search.cell.field) ?? new Map<string, Found>();
    this.#known.set(search.cell.field, known);
    return (await matching(search, way, sought)).map((sheet) => {
      const values = new Map([...sheet.head.cells].map(([name, { value }]) => [name, value]));
      const found = { ...refOf(sheet), values };
      known.set(found.code.toLowerCase(), found);
      return found;
    });
  }
}
