import { refusal } from "../forms/refusal.ts";
import { ERAS } from "../values/formats.ts";
import type { ImportOptions } from "./plan.ts";
import { ENCODINGS } from "./reading/decoding.ts";

/** Reads the options as a form or the command line gives them. */
export function importOptionsIn(given: Readonly<Record<string, unknown>>): ImportOptions {
  function oneOf<T extends string>(name: string, allowed: readonly T[]): T | undefined {
    const value = allowed.find((choice) => choice.toLowerCase() === String(given[name]).toLowerCase());
    if (given[name] && !value) throw refusal(422, "rule.choice", { choices: allowed.join("  ") }, name);
    return value;
  }
  return {
    sheet: given.sheet ? String(given.sheet) : undefined,
    encoding: oneOf("encoding", ENCODINGS),
    decimal: oneOf("decimal", [".", ","]),
    dateOrder: oneOf("dateOrder", ["DMY", "MDY"]),
    era: oneOf("era", ERAS),
    update: !!given.update,
    renumber: !!given.renumber,
    partial: !!given.partial,
  };
}
