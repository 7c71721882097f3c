import { existsSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { importFile } from "../../src/exchange/import.ts";
import { causesOf } from "../../src/exchange/jobs.ts";

/** Public samples that are not part of the project. Tests that need them are skipped without them. */
export const SAMPLES = join(import.meta.dir, "../../../shared/data");
export const hasSamples = existsSync(SAMPLES);

export async function importInto({ context }, module, content, options = {}) {
  const definition = context.application.definitions.get(module);
  const imported = await importFile(context, definition, Buffer.from(content), {
    runId: crypto.randomUUID(),
    ...options,
  });
  return { ...imported, causes: causesOf(context, imported) };
}

/** The named fields of every record, joined. */
export async function stored(company, module, ...names) {
  const { items } = (await company.api("GET", `/${module}?limit=200`)).body;
  return items.map((item) => names.map((name) => item[name]).join(" | ")).sort();
}

export async function workbookOf(rows, adjust = () => {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  sheet.addRows(rows);
  adjust(sheet, book);
  return book.xlsx.writeBuffer();
}

export async function sheetsIn(response) {
  return (await new ExcelJS.Workbook().xlsx.load(await response.arrayBuffer())).worksheets;
}
