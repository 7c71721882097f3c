import { CsvError, parse } from "csv-parse/sync";
import { refusal } from "../../forms/refusal.ts";
import { decodeText, type Encoding } from "./decoding.ts";
import { MAX_COLUMNS, MAX_ROWS, type Table } from "./table.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_ROWS = 30;

function rowsIn(text: string, delimiter: string, most: number, isLenient = false): string[][] {
  const ends = ["\r\n", "\n", "\r"];
  return parse(text, {
    delimiter,
    record_delimiter: ends,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    to: most,
    skip_records_with_error: isLenient,
  });
}

/** `recognises` counts the headings in a row. The right delimiter is the one under which most are found. */
export function readCsv(
  bytes: Uint8Array,
  encoding: Encoding | undefined,
  recognises: (cells: readonly string[]) => number,
): Table {
  const decoded = decodeText(bytes, encoding);
  const [hint = "", stated] = decoded.text.match(/^"?sep=(.)"?[^\r\n]*/i) ?? [];
  // DOS ends a text file with Ctrl+Z.
  const text = decoded.text.slice(hint.length).replace(/\cZ\s*$/, "");

  function merit(delimiter: string): number {
    try {
      // A broken row must not count against the right delimiter, or it would be misread under a wrong one.
      const rows = rowsIn(text, delimiter, SAMPLE_ROWS, true);
      return Math.max(0, ...rows.map(recognises)) * 1000 + Math.max(0, ...rows.map(({ length }) => length));
    } catch {
      return -1;
    }
  }

  try {
    const delimiter =
      stated ?? DELIMITERS.reduce((best, other) => (merit(other) > merit(best) ? other : best));
    const rows = rowsIn(text, delimiter, MAX_ROWS + 1);
    if (rows.length > MAX_ROWS || rows.some(({ length }) => length > MAX_COLUMNS))
      throw refusal(413, "import.tooMany", { rows: MAX_ROWS, columns: MAX_COLUMNS });
    return {
      isText: true,
      guessedEncoding: decoded.guessed,
      rows: rows.map((cells, index) => ({
        number: index + 1,
        cells: cells.map((cell) => (cell.trim() === "" ? undefined : { text: cell.trim() })),
      })),
    };
  } catch (error) {
    throw error instanceof CsvError
      ? refusal(422, "import.quotes", { row: Number(error.records) + 1 })
      : error;
  }
}
