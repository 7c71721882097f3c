import type { Formats } from "../values/formats.ts";
import type { Plain } from "../values/value-type.ts";
import { type Definition, hasLines } from "./definition/definition.ts";
import type { Input } from "./entering.ts";
import { LINES, MAX_LINES, newLineKey } from "./protocol.ts";
import { refusal } from "./refusal.ts";
import { locatorOf, type Row, type Sheet } from "./sheet.ts";
import type { Inputs, Submission } from "./submission.ts";

// Records as the JSON API reads and writes them.

export type PlainRow = Record<string, Plain | null>;
export type PlainRecord = Record<string, Plain | null | undefined | PlainRow[]>;

function plainRowOf(row: Row, formats: Formats, withWithheld: boolean): PlainRow {
  const plain: PlainRow = {};
  for (const { name, field, value } of row.cells.values()) {
    if (field.control === "password" || (field.withheld && !withWithheld)) continue;
    const isNumber = field.type.column === "numeric" || field.type.column === "bigint";
    const shown = value ?? (isNumber ? null : (field.type.blank ?? null));
    plain[name] = shown === null ? null : field.type.encode(shown, formats);
  }
  return plain;
}

export function plainHeadOf(sheet: Sheet, formats: Formats, withWithheld = false): PlainRecord {
  return { ...sheet.stored, ...plainRowOf(sheet.head, formats, withWithheld) };
}

export function plainOf(sheet: Sheet, formats: Formats, withWithheld = false): PlainRecord {
  const head = plainHeadOf(sheet, formats, withWithheld);
  const lines = sheet.lines.map((line) => ({
    key: line.key ?? null,
    ...plainRowOf(line, formats, withWithheld),
  }));
  return hasLines(sheet.definition) ? { ...head, lines } : head;
}

/** The record for its history, which holds also what this user may not see. */
export function snapshotOf(sheet: Sheet, formats: Formats): PlainRecord {
  return plainOf(sheet, formats, true);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Reads a record that a program gave. Ready values, such as decimals, are taken only from `trusted` code:
 * an object in a request's JSON could pose as one.
 */
export function submissionOf(definition: Definition, given: unknown, trusted = false): Submission {
  if (!isObject(given)) throw refusal(422, "request.object", {}, definition.name);
  const { id: _id, version: _version, state: _state, amends: _amends, lines, ...head } = given;

  function inputsOf(values: Record<string, unknown>, key?: string): Inputs {
    const inputs = new Map<string, Input>();
    for (const [name, value] of Object.entries(values)) {
      if (!trusted && typeof value === "object" && value !== null) {
        throw refusal(422, "field.notPlain", {}, locatorOf(definition, { key }, name));
      }
      if (value !== undefined) inputs.set(name, { given: value });
    }
    return inputs;
  }

  if (lines === undefined) return { head: inputsOf(head) };
  if (!Array.isArray(lines) || !lines.every(isObject)) throw refusal(422, "lines.notList", {}, LINES);
  if (lines.length > MAX_LINES) throw refusal(413, "lines.many", { limit: MAX_LINES }, LINES);
  if (lines.length > 0 && Object.keys(definition.lines).length === 0) {
    throw refusal(422, "field.unknown", { name: LINES }, LINES);
  }
  return {
    head: inputsOf(head),
    lines: lines.map(({ key: givenKey, ...values }, index) => {
      const key = typeof givenKey === "string" ? givenKey : newLineKey(index);
      return { key, inputs: inputsOf(values, key) };
    }),
  };
}
