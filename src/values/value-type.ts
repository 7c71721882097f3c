import type { Formats } from "./formats.ts";
import type { Parsed, Problem } from "./problem.ts";

/** A value as JSON and SQL carry it: decimals are plain strings, dates are ISO. */
export type Plain = string | number | boolean;

export type ColumnType = "text" | "numeric" | "bigint" | "date" | "time" | "boolean";

/** One kind of value. Blanks never reach these methods: an empty field holds `null`. */
export interface ValueType<T = unknown> {
  readonly name: string;
  readonly column: ColumnType;
  readonly alignRight?: boolean;
  /** What code reads from a blank field, so that calculations need no null checks. */
  readonly blank?: T;
  /** Reads what a person typed. */
  parse(text: string, formats: Formats): Parsed<T>;
  format(value: T, formats: Formats): string;
  /** Reads what a program sent, or what the database holds. */
  decode(plain: Plain): Parsed<T>;
  encode(value: T, formats: Formats): Plain;
  compare(a: T, b: T): number;
  /** A limit that follows the settings. It binds new input only, so stored values stay valid. */
  check?(value: T, formats: Formats): Problem | undefined;
  /** Brings a calculated or filled value within `check`. */
  round?(value: T, formats: Formats): T;
}

/** The parts shared by types whose value is a string that sorts as it is. */
export const storedAsString = {
  encode: (value: string): Plain => value,
  compare: (a: string, b: string): number => Number(a > b) - Number(a < b),
};
