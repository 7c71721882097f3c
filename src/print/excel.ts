import type { Worksheet } from "exceljs";
import { cellValueOf, numberFormatOf, sheetName } from "../exchange/writing/xlsx.ts";
import type { Formats } from "../values/formats.ts";
import type { Printed, Printout } from "./printout.ts";

function lay(
  page: Worksheet,
  { company, title, key, marks, party, facts, columns, rows, totals, words, notes }: Printout,
  formats: Formats,
): void {
  const add = (values: readonly (string | Printed | null)[], font?: object): number => {
    const row = page.addRow(
      values.map((value) =>
        typeof value === "string" || !value
          ? value
          : value.field.lookup
            ? value.text
            : cellValueOf(value.field, value.value, formats),
      ),
    );
    for (const [index, value] of values.entries())
      if (value && typeof value !== "string")
        row.getCell(index + 1).numFmt = numberFormatOf(value.field, formats);
    return Object.assign(row, font && { font }).number;
  };
  const width = Math.max(2, columns.length);
  page.columns = Array.from({ length: width }, (_, index) => ({
    width: columns[index]?.field.type.name === "text" ? 38 : 17,
  }));
  add([company.name], { bold: true, size: 14 });
  for (const line of [...company.lines, ""]) add([line]);
  add([`${title} ${key} (${marks.join(", ")})`], { bold: true, size: 13 });
  for (const [index, line] of (party?.lines ?? []).entries())
    add([index === 0 ? (party?.label ?? "") : null, line]);
  for (const fact of facts) page.getCell(add([fact.label, fact]), 2).alignment = { horizontal: "left" };
  add([]);
  const headings = add(
    columns.map(({ label }) => label),
    { bold: true },
  );
  for (const [index, { field }] of columns.entries())
    Object.assign(page.getCell(headings, index + 1), {
      border: { bottom: { style: "thin" } },
      alignment: { horizontal: field.type.alignRight ? "right" : "left" },
    });
  for (const row of rows) add(row);
  for (const total of totals)
    add(
      [...new Array(width - 2).fill(null), total.label, total],
      total === totals.at(-1) ? { bold: true } : undefined,
    );
  for (const text of [words ?? "", ...notes]) add([text]);
  page.pageSetup = {
    paperSize: 9,
    fitToPage: true,
    fitToHeight: 0,
    printTitlesRow: `${headings}:${headings}`,
  };
}

/** One sheet for each document, laid out as it is printed. */
export async function excelOf(printouts: readonly Printout[], formats: Formats): Promise<Uint8Array> {
  const { default: ExcelJS } = await import("exceljs");
  const book = new ExcelJS.Workbook();
  for (const printout of printouts)
    lay(
      book.addWorksheet(
        sheetName(
          printout.key || printout.title,
          book.worksheets.map(({ name }) => name),
        ),
      ),
      printout,
      formats,
    );
  return new Uint8Array(await book.xlsx.writeBuffer());
}
