import { type Parsed, refuse } from "../../values/problem.ts";
import type { ValueType } from "../../values/value-type.ts";
import type { Ref } from "./field.ts";

// Text becomes a Ref only by a search, which `Entering` runs in place of these.
const needsSearch = (text: unknown): Parsed<Ref> => refuse("lookup.unknown", { text: String(text) });

export const refType: ValueType<Ref> = {
  name: "lookup",
  column: "bigint",
  parse: needsSearch,
  decode: needsSearch,
  format: (ref) => ref.code,
  encode: (ref) => ref.code,
  compare: (a, b) => a.id - b.id,
};
