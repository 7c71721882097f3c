import type { Formats } from "../../values/formats.ts";
import { guard } from "../../values/tab-separated.ts";
import { kindOf } from "../reading/values.ts";
import type { OutSheet } from "./sheets.ts";

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(",")}\r\n`;
}

/** Plain decimals and ISO dates, which read the same in any locale. Text that looks like a formula gets an apostrophe. */
export async function* csvOf({ columns, rows }: OutSheet, formats: Formats): AsyncIterable<string> {
  const isText = columns.map(({ field }) => kindOf(field) === "other");
  let pending = csvLine(columns.map(({ heading }) => guard(heading)));
  for await (const values of rows) {
    const texts = columns.map(({ field }, index) => {
      const text = (values[index] ?? null) === null ? "" : String(field.type.encode(values[index], formats));
      return isText[index] ? guard(text) : text;
    });
    pending += csvLine(texts);
    if (pending.length < 32_768) continue;
    yield pending;
    pending = "";
  }
  yield pending;
}
