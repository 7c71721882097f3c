import Big from "big.js";

/** An exact decimal number, with the methods of big.js: `plus`, `minus`, `times`, `div`, `gt`, … */
export type Decimal = Big;

// A private constructor, so that other users of big.js cannot change how money rounds.
const Exact = Big();
Exact.DP = 30;
Exact.RM = Big.roundHalfUp;

export function decimal(value: Decimal | string | number): Decimal {
  return new Exact(value);
}

export const ZERO = decimal(0);

/** Rounds half away from zero. */
export function round(value: Decimal, places: number): Decimal {
  const rounded = placesOf(value) > places ? value.round(places, Big.roundHalfUp) : value;
  // There is no minus zero.
  return rounded.c[0] === 0 ? ZERO : rounded;
}

export function placesOf(value: Decimal): number {
  return Math.max(0, value.c.length - value.e - 1);
}

/** Adds up one field of some rows. */
export function sum<Name extends string>(rows: readonly Record<Name, Decimal>[], name: Name): Decimal {
  return rows.reduce((total, row) => total.plus(row[name]), ZERO);
}
