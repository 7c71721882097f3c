import type { Formats } from "../values/formats.ts";
import type { Problem } from "../values/problem.ts";
import { type Definition, fieldsIn, type Scope, SetupError } from "./definition/definition.ts";
import type { AnyValues, Choice, Field } from "./definition/field.ts";
import { Reply, type View } from "./view.ts";

/**
 * Moments order what happens to a sheet within one request. A fill or a calculation may overwrite
 * a cell only if its cause came after the cell was typed.
 */
export const AS_FOUND = 0;
export const DEFAULTED = 1;
export const ENTERED = 2;

/** One field of one row, during one request. */
export interface Cell {
  readonly name: string;
  readonly field: Field;
  /** `null` when blank or unreadable. */
  value: unknown;
  /** What was typed, kept when it could not be read. */
  unreadable?: string;
  problem?: Problem;
  /** What its field's function last offered. */
  choices?: readonly Choice[];
  /** What it held in the version that this one is being compared with, if that differs. */
  was?: string;
  typedAt: number;
  changedAt: number;
}

/** The head, which has no key, or a line. */
export interface Row {
  readonly key?: string;
  readonly cells: Map<string, Cell>;
}

/** What the database knows about a record besides its fields. */
export interface Stored {
  readonly id: number;
  readonly version: number;
  readonly state?: string;
  /** The id of the cancelled document whose place it takes. */
  readonly amends?: number;
}

/** A form's values and problems, during one request. */
export interface Sheet {
  readonly definition: Definition;
  readonly head: Row;
  lines: Row[];
  linesChangedAt: number;
  /** A listener has replaced the lines. */
  hasNewLines?: boolean;
  stored?: Stored;
  view: View;
  readonly reply: Reply;
  /** Problems of the whole form or of its lines as a whole. */
  readonly problems: LocatedProblem[];
}

export interface LocatedProblem extends Problem {
  readonly locator: string;
}

export function blankRow(definition: Definition, key?: string): Row {
  const cells = new Map<string, Cell>();
  const fields = fieldsIn(definition, scopeOf({ key }));
  for (const name in fields) {
    const field = fields[name] as Field;
    cells.set(name, { name, field, value: null, typedAt: AS_FOUND, changedAt: AS_FOUND });
  }
  return { key, cells };
}

export function blankSheet(definition: Definition): Sheet {
  return {
    definition,
    head: blankRow(definition),
    lines: [],
    linesChangedAt: AS_FOUND,
    problems: [],
    view: { params: {}, vars: {} },
    reply: new Reply(),
  };
}

export function scopeOf(row: Pick<Row, "key">): Scope {
  return row.key === undefined ? "head" : "lines";
}

export function rowsOf(sheet: Sheet): Row[] {
  return [sheet.head, ...sheet.lines];
}

export function cellOf(row: Row, name: string): Cell {
  const cell = row.cells.get(name);
  if (!cell)
    throw new SetupError(`There is no field "${name}". Use one of: ${[...row.cells.keys()].join(", ")}.`);
  return cell;
}

export function locatorOf(definition: Definition, row: Pick<Row, "key">, name: string): string {
  return row.key === undefined ? `${definition.name}.${name}` : `lines.${name}.${row.key}`;
}

/** The cell as its input shows it. */
export function textOf({ field, value, unreadable }: Cell, formats: Formats): string {
  if (field.withheld) return "";
  return unreadable ?? (value === null ? "" : field.type.format(value, formats));
}

export function sameValue(field: Field, a: unknown, b: unknown): boolean {
  return a === null || b === null ? a === b : field.type.compare(a, b) === 0;
}

/** Some or all of a row's values, as code reads them. */
export function valuesOf(row: Row, names: Iterable<string> = row.cells.keys()): AnyValues {
  const values: Record<string, unknown> = {};
  for (const name of names) {
    const { value, field } = cellOf(row, name);
    values[name] = value ?? field.type.blank ?? null;
  }
  return values;
}

/** What an option that is a function is given: the row's values and, in a line, the head's too. */
export function valuesSeenFrom(sheet: Sheet, row: Row): AnyValues {
  return row === sheet.head ? valuesOf(row) : { ...valuesOf(row), head: valuesOf(sheet.head) };
}

export function formValuesOf(sheet: Sheet): AnyValues {
  return {
    ...valuesOf(sheet.head),
    lines: sheet.lines.map((line) => ({ ...valuesOf(line), key: line.key })),
  };
}

/** The same, having blanked what the user may not see, so that code which draws them cannot show it by mistake. */
export function visibleValuesOf(sheet: Sheet): AnyValues {
  for (const row of rowsOf(sheet))
    for (const cell of row.cells.values()) if (cell.field.withheld) cell.value = null;
  return formValuesOf(sheet);
}

export function problemsOf(sheet: Sheet): LocatedProblem[] {
  const ofCells: LocatedProblem[] = [];
  for (const row of rowsOf(sheet)) {
    for (const { name, problem } of row.cells.values())
      if (problem) ofCells.push({ ...problem, locator: locatorOf(sheet.definition, row, name) });
  }
  return [...ofCells, ...sheet.problems];
}

/** Whether it was typed into or changed during this request. */
export function isEntered({ typedAt, changedAt }: Cell): boolean {
  return Math.max(typedAt, changedAt) >= ENTERED;
}
