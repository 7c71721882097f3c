import { type RawBuilder, sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { contains, folded, startsWith } from "../db/ordering.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, SetupError } from "../forms/definition.ts";
import type { Finder, Found } from "../forms/entering.ts";
import type { Field } from "../forms/field.ts";
import type { Cell, Sheet } from "../forms/sheet.ts";
import { isStorable } from "../values/text.ts";
import { sheetsFrom } from "./read.ts";
import { headColumn, type Query, refOf, selectFields } from "./select.ts";

export function targetOf({ name, field }: Cell): Definition {
  if (!field.lookup) throw new SetupError(`The field "${name}" is no lookup.`);
  return field.lookup.target;
}

/** The record's key as its unique index has it. */
export function foldedKey(definition: Definition): RawBuilder<unknown> {
  return folded(headColumn(definition, definition.key ?? ""));
}

/** Searches for lookups during one request, and asks for no code twice. */
export class RecordFinder implements Finder {
  readonly #known = new Map<Field, Map<string, Found>>();

  constructor(readonly context: Context) {}

  async expect(cell: Cell, _sheet: Sheet, codes: readonly string[]): Promise<void> {
    const wanted = [...new Set(codes)].filter(isStorable);
    const lowered = sql`array(select lower(code) from unnest(${wanted}::text[]) as code)`;
    await this.#fetch(cell, (query) =>
      query.where(sql<boolean>`${foldedKey(targetOf(cell))} = any(${lowered})`),
    );
  }

  async find(cell: Cell, _sheet: Sheet, text: string): ReturnType<Finder["find"]> {
    const known = (): Found | undefined => this.#known.get(cell.field)?.get(text.toLowerCase());
    if (known()) return { exact: known(), similar: [] };

    const target = targetOf(cell);
    const starting = (key: RawBuilder<unknown>): Promise<Found[]> =>
      this.#fetch(cell, (query) => query.where(startsWith(key, text)).orderBy(key).limit(2));
    // An exact code sorts before all that merely start with it.
    const byCode = await starting(foldedKey(target));
    if (byCode.length > 0 || !target.title) return { exact: known(), similar: byCode };
    return { similar: await starting(folded(headColumn(target, target.title))) };
  }

  /** One page of the search dialog: codes that start with the text, then codes and names that contain it. */
  async browse(cell: Cell, text: string, offset: number, limit: number): Promise<Sheet[]> {
    if (!isStorable(text)) return [];
    const target = targetOf(cell);
    const key = foldedKey(target);
    return this.#select(cell, (query) => {
      const page = query.offset(offset).limit(limit);
      if (text === "") return page.orderBy(key);
      const matches = [target.key, target.title].flatMap((name) =>
        name ? contains(headColumn(target, name), text) : [],
      );
      return page
        .where((where) => where.or(matches))
        .orderBy(startsWith(key, text), "desc")
        .orderBy(key);
    });
  }

  async #select(cell: Cell, narrow: (query: Query) => Query): Promise<Sheet[]> {
    const target = targetOf(cell);
    authorize(this.context, target, "view");
    return sheetsFrom(
      this.context,
      target,
      await narrow(selectFields(this.context, target)).execute(),
      false,
    );
  }

  async #fetch(cell: Cell, narrow: (query: Query) => Query): Promise<Found[]> {
    const known = this.#known.get(cell.field) ?? new Map<string, Found>();
    this.#known.set(cell.field, known);
    return (await this.#select(cell, narrow)).map((sheet) => {
      const values = new Map([...sheet.head.cells].map(([name, { value }]) => [name, value]));
      const found = { ...refOf(sheet), values };
      known.set(found.code.toLowerCase(), found);
      return found;
    });
  }
}
