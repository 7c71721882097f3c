import { type Parsed, refuse } from "../values/problem.ts";
import { textType } from "../values/text.ts";
import type { Plain } from "../values/value-type.ts";
import { type Context, shared } from "./context.ts";
import type { Awaitable, Field, Ref } from "./definition/field.ts";
import { AS_FOUND, type Cell, cellOf, DEFAULTED, type Row, type Sheet, sameValue } from "./sheet.ts";

/** A lookup's record, with the values that its fill reads. */
export interface Found extends Ref {
  readonly values: ReadonlyMap<string, unknown>;
}

/** A lookup that is being searched for. */
export interface Search {
  readonly entering: Entering;
  readonly row: Row;
  readonly cell: Cell;
  /** The value was accepted earlier, so listeners have no say in it now. */
  readonly isAssumed?: boolean;
  /** Code chose the value, not the user, so the user needs no right to see its kind of record. */
  readonly isDerived?: boolean;
}

type Origin = Pick<Search, "isAssumed" | "isDerived">;

/** Searches on behalf of lookups, so that this folder needs no SQL. */
export interface Finder {
  /** Announces codes that are about to be asked for, so that one query can fetch them all. */
  expect(search: Search, codes: readonly string[]): Promise<void>;
  /** The record with exactly this code, or else some that start with the text. */
  find(search: Search, text: string): Promise<{ exact?: Found; similar: readonly Found[] }>;
}

/**
 * Something to put into a cell: `typed` by a person, who may give the start of a code; `shown` in a form
 * earlier; or `given` by a program, in the JSON API's notation or as a ready value.
 */
export type Input = { readonly typed: string } | { readonly shown: string } | { readonly given: unknown };

export interface Entry {
  readonly row: Row;
  readonly cell: Cell;
  readonly input: Input;
  readonly moment: number;
}

function isPlain(value: unknown): value is Plain {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

function rawOf({ field }: Cell, input: Input): unknown {
  const raw = "typed" in input ? input.typed : "shown" in input ? input.shown : input.given;
  if (typeof raw === "string") return (field.control === "password" ? raw : raw.trim()) || null;
  return Array.isArray(raw) && raw.length === 0 ? null : (raw ?? null);
}

/** A lookup keeps the record that it has, even one that its conditions would no longer offer. */
function isHeld({ value }: Cell, code: Plain): boolean {
  return (value as Ref | null)?.code === code;
}

function put(cell: Cell, input: Input, parsed: Parsed<unknown>): void {
  cell.problem = parsed.problem;
  cell.value = parsed.problem ? null : parsed.value;
  cell.unreadable = parsed.problem && String(rawOf(cell, input));
}

/** The first half of the one path that every value takes: parse, then search-fill. */
export class Entering {
  readonly #defaults = new Map<Field, Awaitable<Plain | Ref | undefined>>();

  constructor(
    readonly sheet: Sheet,
    readonly context: Context,
    readonly finder: Finder,
  ) {}

  /** Sets cells to what they held before this request. Nothing is filled, and nothing counts as changed. */
  async assume(entries: readonly Omit<Entry, "moment">[]): Promise<void> {
    await this.#announce(entries, true);
    // A column often has the same text in line after line.
    const above = new Map<Field, { readonly raw: unknown; readonly parsed: Parsed<unknown> }>();
    for (const { row, cell, input } of entries) {
      const [last, raw] = [above.get(cell.field), rawOf(cell, input)];
      const parsed = cell.field.lookup
        ? await this.read(row, cell, input, { isAssumed: true })
        : last && last.raw === raw
          ? last.parsed
          : this.#parse(cell, input);
      if (parsed !== last?.parsed) above.set(cell.field, { raw, parsed });
      cell.value = parsed.problem ? null : parsed.value;
    }
  }

  /** Takes what a person or program supplied, in order. */
  async enter(entries: readonly Entry[]): Promise<void> {
    await this.#announce(entries);
    for (const { row, cell, input, moment } of entries) {
      const before = cell.value;
      cell.typedAt = moment;
      put(cell, input, cell.field.lookup ? await this.read(row, cell, input) : this.#parse(cell, input));
      if (sameValue(cell.field, before, cell.value)) continue;
      cell.changedAt = moment;
      if (cell.value !== null) cell.problem = cell.field.type.check?.(cell.value, this.context.formats);
      if (cell.field.lookup) await this.#fill(row, cell, moment);
    }
  }

  /** Takes what a default, a fill or a calculation came up with, unless the user has typed there since. */
  async derive(row: Row, cell: Cell, given: unknown, cause: number): Promise<void> {
    if (cell.typedAt >= cause && !cell.field.computed) return;
    const { type, lookup } = cell.field;
    const before = cell.value;
    const input = { given };
    put(
      cell,
      input,
      lookup ? await this.read(row, cell, input, { isDerived: true }) : this.#parse(cell, input),
    );
    if (cell.value !== null) {
      cell.value = type.round?.(cell.value, this.context.formats) ?? cell.value;
      cell.problem = type.check?.(cell.value, this.context.formats);
    }
    cell.changedAt = Math.max(cell.changedAt, cause);
    if (lookup && cause !== AS_FOUND && !sameValue(cell.field, before, cell.value))
      await this.#fill(row, cell, cause);
  }

  async applyDefaults(row: Row): Promise<void> {
    // Lookups come last, so that what they fill beats the filled field's own default.
    const cells = [...row.cells.values()].sort((a, b) => Number(!!a.field.lookup) - Number(!!b.field.lookup));
    for (const cell of cells) {
      cell.changedAt = DEFAULTED;
      if (cell.field.default === undefined) continue;
      const given = await this.defaultOf(cell.field);
      const isReady = typeof given === "object" && Object.keys(cell.field.lookup?.fill ?? {}).length === 0;
      if (isReady) cell.value = given;
      else await this.derive(row, cell, given, DEFAULTED);
    }
  }

  /** The value that an input stands for, or `null` if it is blank. */
  async read(row: Row, cell: Cell, input: Input, origin: Origin = {}): Promise<Parsed<unknown>> {
    const raw = rawOf(cell, input);
    if (raw === null || !cell.field.lookup) return this.#parse(cell, input);
    const code = isPlain(raw) ? raw : (raw as Ref).code;
    if (isHeld(cell, code)) return { value: cell.value };
    return this.#search({ entering: this, row, cell, ...origin }, code, "typed" in input);
  }

  /** The same for what needs no search, and so no waiting. */
  #parse(cell: Cell, input: Input): Parsed<unknown> {
    const [{ type }, raw] = [cell.field, rawOf(cell, input)];
    if (raw === null) return { value: null };
    if (!("given" in input)) return type.parse(String(raw), this.context.formats);
    return isPlain(raw) ? type.decode(raw) : { value: raw };
  }

  async #search(search: Search, code: Plain, mayBePartial: boolean): Promise<Parsed<Found>> {
    const text = textType.decode(code);
    if (text.problem) return text;
    const { exact, similar } = await this.finder.find(search, text.value);
    const match = exact ?? (mayBePartial && similar.length === 1 ? similar[0] : undefined);
    if (match) return { value: match };
    return refuse(similar.length > 1 ? "lookup.ambiguous" : "lookup.unknown", { text: text.value });
  }

  /** A blank source, or a cleared lookup, puts the default back, so that nothing of the last record stays. */
  async #fill(row: Row, { field, value }: Cell, cause: number): Promise<void> {
    if (!field.lookup) return;
    for (const [name, source = ""] of Object.entries(field.lookup.fill)) {
      const target = cellOf(row, name);
      const filled = (value as Found | null)?.values.get(source);
      await this.derive(row, target, filled ?? (await this.defaultOf(target.field)), cause);
    }
  }

  /** A field's default. One that is a function is asked only once. */
  defaultOf(field: Field): Awaitable<Plain | Ref | undefined> {
    const make = field.default;
    if (typeof make !== "function") return make;
    return this.#defaults.getOrInsertComputed(field, () =>
      shared(this.context, field, () => make(this.context)),
    );
  }

  async #announce(entries: readonly Omit<Entry, "moment">[], isAssumed = false): Promise<void> {
    const lookups = entries.filter(({ cell }) => cell.field.lookup);
    const announced = [...Map.groupBy(lookups, ({ cell }) => cell.field).values()].map((group) => {
      const codes = group.flatMap(({ cell, input }) => {
        const code = rawOf(cell, input);
        return isPlain(code) && !isHeld(cell, code) ? String(code) : [];
      });
      // A single typed text may be only the start of a code, which the search itself finds out in one query.
      const isWorthIt =
        codes.length > 1 || (lookups.length > 1 && !group.some(({ input }) => "typed" in input));
      return group[0] && isWorthIt && this.finder.expect({ ...group[0], entering: this, isAssumed }, codes);
    });
    await Promise.all(announced);
  }
}
