import { PassThrough, Readable } from "node:stream";
import type { CellValue, Worksheet } from "exceljs";
import type { Context } from "../../forms/context.ts";
import type { Field } from "../../forms/definition/field.ts";
import { isSummed } from "../../forms/totals.ts";
import { type Decimal, decimal, ZERO } from "../../values/decimal.ts";
import type { Formats, NumericKind } from "../../values/formats.ts";
import type { OutSheet } from "./sheets.ts";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A spreadsheet takes the separators from its own locale; decimals, date order and era come from the company. */
export function numberFormatOf({ type }: Field, { decimals, dateOrder, era }: Formats): string {
  const calendar = era === "buddhist" ? "[$-1070000]" : "";
  const dated = (order: string): string =>
    calendar + [...order].map((part) => ({ D: "dd", M: "mm", Y: "yyyy" })[part]).join("\\/");
  if (type.name === "date" || type.name === "month")
    return dated(type.name === "date" ? dateOrder : dateOrder.replace("D", ""));
  if (type.name === "time") return "hh:mm:ss";
  if (type.name === "integer") return "#,##0";
  if (type.column !== "numeric") return type.name === "boolean" ? "General" : "@";
  const places = decimals[type.name as NumericKind] ?? 2;
  return `#,##0${places > 0 ? `.${"0".repeat(places)}` : ""}${type.name === "percent" ? "%" : ""}`;
}

/** Text is always a string cell, which a spreadsheet never takes for a formula. */
export function cellValueOf({ type }: Field, value: unknown, formats: Formats): CellValue {
  if (value === null || value === undefined) return null;
  if (type.name === "date" || type.name === "month")
    return new Date(`${value}${type.name === "month" ? "-01" : ""}T00:00:00Z`);
  if (type.name === "time") return Date.parse(`1970-01-01T${value}Z`) / 86_400_000;
  if (type.column !== "numeric") return type.encode(value, formats);
  const exact = typeof value === "object" ? (value as Decimal) : decimal(String(value));
  // A cell holds fifteen digits. More are kept as text, rather than changed.
  if (exact.c.length > 15) return exact.toFixed();
  return type.name === "percent" ? Number(`${exact.toFixed()}e-2`) : exact.toNumber();
}

export function sheetName(name: string, taken: readonly string[] = []): string {
  const clean =
    name
      .replace(/[*?:\\/[\]']/g, " ")
      .slice(0, 27)
      .trim() || "Sheet";
  return taken.includes(clean) || clean === "History" ? `${clean} ${taken.length + 1}` : clean;
}

async function fill(
  page: Worksheet,
  { columns, rows, totals }: OutSheet,
  { formats, t }: Context,
  breathe: () => Promise<void>,
): Promise<void> {
  const styles = columns.map(({ field }) => ({ numFmt: numberFormatOf(field, formats) }));
  page.columns = columns.map(({ heading, field }, index) => ({
    style: styles[index],
    width: Math.max(heading.length + 3, field.type.name === "text" ? 26 : field.lookup ? 18 : 14),
  }));
  const bold = (values: CellValue[]): void =>
    Object.assign(page.addRow(values), { font: { bold: true } }).commit();
  bold(columns.map(({ heading }) => heading));
  const sums = columns.map(({ field }) => (totals && isSummed(field) ? ZERO : undefined));
  let count = 0;
  for await (const values of rows) {
    const row = page.addRow(columns.map(({ field }, index) => cellValueOf(field, values[index], formats)));
    // One style object a column, which exceljs then recognises instead of comparing.
    row.eachCell((cell, column) => {
      cell.style = styles[column - 1] ?? {};
    });
    row.commit();
    for (const [index, sum] of sums.entries())
      if (sum && !values.isUncounted) sums[index] = sum.plus((values[index] as Decimal | null) ?? 0);
    if (++count % 200 === 0) await breathe();
  }
  if (sums.some(Boolean))
    bold(
      columns.map(({ field }, index) =>
        sums[index] ? cellValueOf(field, sums[index], formats) : index === 0 ? t("report.total") : null,
      ),
    );
  page.commit();
}

/** A workbook of any number of sheets, made as it is read. */
export function workbook(context: Context, sheets: readonly OutSheet[]): ReadableStream<Uint8Array> {
  const stream = new PassThrough();
  /** Lets other requests in, and waits for a slow reader. */
  async function breathe(): Promise<void> {
    do await Bun.sleep(stream.writableNeedDrain ? 20 : 0);
    while (stream.writableNeedDrain && !stream.destroyed);
    if (stream.destroyed) throw new Error("The reader has gone");
  }
  (async () => {
    const { default: ExcelJS } = await import("exceljs");
    const book = new ExcelJS.stream.xlsx.WorkbookWriter({
      stream,
      useStyles: true,
      useSharedStrings: false,
      zip: { zlib: { level: 1 } } as never,
    });
    const names: string[] = [];
    for (const sheet of sheets) {
      names.push(sheetName(sheet.name, names));
      await fill(
        book.addWorksheet(names.at(-1), { views: [{ state: "frozen", ySplit: 1 }] }),
        sheet,
        context,
        breathe,
      );
    }
    await book.commit();
  })().catch((error) => stream.destroy(error));
  return Readable.toWeb(stream) as unknown as ReadableStream<Uint8Array>;
}
