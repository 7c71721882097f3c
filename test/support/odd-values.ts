import * as fc from "fast-check";

export const TEXTS = [
  ...[
    "a\0b",
    "\ud800",
    "1e999999",
    "9".repeat(400),
    "%",
    "_",
    "\\",
    "__proto__",
    "constructor",
    "'; --",
    '"><b>',
    "-0",
    "NaN",
  ],
  ...[
    "99999999999999999999",
    "0000-00-00",
    "9999-12-31",
    "1/0",
    "((((",
    "x".repeat(20_000),
    "\u202e",
    "{####}",
    "00000000-0000-0000-0000-000000000000/a",
  ],
];
export const text = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TEXTS) },
  { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
);
export const seeded = (arbitrary, count, seed) => fc.sample(arbitrary, { seed, numRuns: count });
