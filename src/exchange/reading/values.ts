import type { Field } from "../../forms/definition/field.ts";
import { decimal } from "../../values/decimal.ts";
import { type Parsed, refuse } from "../../values/problem.ts";
import { looksCut, unguard } from "../../values/tab-separated.ts";
import type { Plain } from "../../values/value-type.ts";
import { type DateReading, readFileDate } from "./dates.ts";
import { type Mark, readFileNumber } from "./numbers.ts";
import type { Raw } from "./table.ts";

/** How one file writes its values. */
export interface Reading extends DateReading {
  readonly mark?: Mark;
}

export function kindOf({ type, lookup }: Field): "number" | "date" | "month" | "time" | "other" {
  if (!lookup && (type.column === "numeric" || type.column === "bigint")) return "number";
  return type.name === "date" || type.name === "month" || type.name === "time" ? type.name : "other";
}

/** People break a line inside a cell to make it fit, which a field of one line need not keep. */
const WRAPPING = / *[\t\r\n]\s*/g;

const inMonth = (date: Parsed<string>): Parsed<string> =>
  date.problem ? date : { value: date.value.slice(0, 7) };

function fromNumber(raw: Extract<Raw, { number: number }>, field: Field, reading: Reading): Parsed<Plain> {
  const [kind, text] = [kindOf(field), decimal(raw.number).toFixed()];
  if (kind === "number")
    return {
      value: raw.isPercent && field.type.name === "percent" ? decimal(text).times(100).toFixed() : text,
    };
  if (kind === "other")
    return Math.abs(raw.number) >= 1e15
      ? refuse("import.lostDigits", { text })
      : { value: raw.day ?? raw.shown ?? text };
  if (kind === "time") return raw.time ? { value: raw.time } : refuse("time.invalid", { text });
  const date = readFileDate(raw.day ?? text, reading);
  return kind === "month" ? inMonth(date) : date;
}

/** A cell as the JSON API would have it, for one field. */
export function plainFrom(raw: Raw, field: Field, reading: Reading): Parsed<Plain> {
  if ("error" in raw) return refuse(raw.error);
  if ("number" in raw) return fromNumber(raw, field, reading);
  // Excel keeps a code as text in a CSV file by making it a formula.
  const text = raw.isTyped ? raw.text : unguard(raw.text.replace(/^="([^"]*)"$/, "$1"));
  switch (kindOf(field)) {
    case "number":
      return readFileNumber(text, reading.mark, field.type.name === "percent");
    case "date":
      return readFileDate(text, reading);
    case "month":
      return /^\d{4}-\d\d$/.test(text)
        ? inMonth(readFileDate(`${text}-01`, reading))
        : (field.type.parse(text, reading.formats) as Parsed<Plain>);
    case "time":
      return field.type.parse(text, reading.formats) as Parsed<Plain>;
    default: {
      if (!raw.isTyped && looksCut(raw.text)) return refuse("import.lostDigits", { text });
      const choices = typeof field.choices === "function" ? undefined : field.choices;
      return {
        value:
          choices?.find(({ value, label }) =>
            [value, label].some((name) => name.toLowerCase() === text.toLowerCase()),
          )?.value ?? (field.control === "textarea" ? text : text.replace(WRAPPING, " ")),
      };
    }
  }
}
