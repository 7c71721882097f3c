import { inflateRawSync } from "node:zlib";
import type { CellObject, WorkSheet } from "@e965/xlsx";
import { Refusal, refusal } from "../../forms/refusal.ts";
import { MAX_COLUMNS, MAX_ROWS, type Raw, type Table } from "./table.ts";

const MAX_UNPACKED_MEGABYTES = 150;

const DAY_MS = 86_400_000;

export function isWorkbook(bytes: Uint8Array): boolean {
  return /^(504b0304|d0cf11e0)/.test(bytes.subarray(0, 4).toHex());
}

/** Unpacks each part under a cap, since the sizes that an archive states may be false. */
function refuseIfBomb(bytes: Uint8Array): void {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (zip.readUInt16BE(0) !== 0x504b) return;
  let room = MAX_UNPACKED_MEGABYTES * 1024 * 1024;
  let entry = zip.readUInt32LE(zip.lastIndexOf("PK\x05\x06") + 16);
  while (zip.toString("latin1", entry, entry + 4) === "PK\x01\x02") {
    const header = zip.readUInt32LE(entry + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    try {
      if (zip.readUInt16LE(entry + 10) !== 0)
        room -= inflateRawSync(zip.subarray(start), { maxOutputLength: Math.max(1, room) }).length;
    } catch (error) {
      throw error instanceof RangeError
        ? refusal(413, "import.unpacked", { megabytes: MAX_UNPACKED_MEGABYTES })
        : error;
    }
    entry += 46 + zip.readUInt16LE(entry + 28) + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
}

function rawOf(cell: CellObject | undefined, epoch: number): Raw | undefined {
  if (cell?.t === "e") return { error: "import.cellError" };
  if (cell?.t === "z" || cell?.v === undefined) return cell?.f ? { error: "import.noResult" } : undefined;
  if (typeof cell.v !== "number") {
    const text = String(cell.v).trim();
    return text === "" ? undefined : { text, isTyped: true };
  }
  // Excel shows, and people mean, fifteen digits; the rest is the float's noise.
  const number = Math.abs(cell.v) < 1e15 ? Number(cell.v.toPrecision(15)) : cell.v;
  const format = cell.z === undefined ? undefined : String(cell.z).replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  // The built-in formats that the library has no text for are the dates of Asian locales.
  if (
    (format === undefined || (format !== "General" && /[dmybhs]/i.test(format))) &&
    number >= 0 &&
    number < 3e6
  ) {
    const instant = new Date(epoch + Math.round((cell.v * DAY_MS) / 1000) * 1000).toISOString();
    return { number, day: instant.slice(0, 10), time: instant.slice(11, 19) };
  }
  const shown =
    /^0{2,}$/.test(format ?? "") && Number.isInteger(number)
      ? String(number).padStart(format?.length ?? 0, "0")
      : undefined;
  return { number, isPercent: format?.includes("%"), shown };
}

function cellsOf(sheet: WorkSheet, epoch: number): (Raw | undefined)[][] {
  const data: (CellObject | undefined)[][] = sheet["!data"] ?? [];
  const rows = Array.from(data, (row = []) =>
    Array.from(row.slice(0, MAX_COLUMNS), (cell) => rawOf(cell, epoch)),
  );
  if (rows.slice(MAX_ROWS).some((row) => row.some(Boolean)))
    throw refusal(413, "import.tooMany", { rows: MAX_ROWS, columns: MAX_COLUMNS });
  // A value that is merged downwards belongs to each of its rows; one that is merged across is a title.
  for (const { s: first, e: last } of sheet["!merges"] ?? []) {
    for (const row of rows.slice(first.r + 1, last.r + 1))
      if (row.some(Boolean)) row[first.c] = rows[first.r]?.[first.c];
  }
  return rows;
}

/** The named sheet, or else the first in which `recognises` finds headings. */
export async function readWorkbook(
  bytes: Uint8Array,
  chosen: string | undefined,
  recognises: (rows: Table["rows"]) => boolean,
): Promise<Table> {
  const { read } = await import("@e965/xlsx");
  try {
    refuseIfBomb(bytes);
    const book = read(bytes, {
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellHTML: false,
      cellText: false,
      sheetRows: MAX_ROWS + 1,
    });
    const epoch = book.Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const sheets = book.SheetNames;
    if (chosen && !sheets.includes(chosen))
      throw refusal(422, "import.noSheet", { sheets: sheets.join(", ") });
    const visible = sheets.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
    let first: Table | undefined;
    for (const sheet of chosen ? [chosen] : visible) {
      const rows = cellsOf(book.Sheets[sheet] ?? {}, epoch).map((cells, index) => ({
        number: index + 1,
        cells,
      }));
      first ??= { rows, sheets, sheet };
      if (recognises(rows)) return { rows, sheets, sheet };
    }
    return first ?? { rows: [], sheets };
  } catch (error) {
    throw error instanceof Refusal ? error : refusal(422, "import.unreadable");
  }
}
