/** A cell of a file, before anything is known about its field. Blank cells are `undefined`. */
export type Raw =
  /** `isTyped`: a workbook says that it is text, so it is no damaged number. */
  | { readonly text: string; readonly isTyped?: boolean }
  /** `shown` is what a format such as 00000 makes of it; `day` and `time` are what it means if it is a date. */
  | {
      readonly number: number;
      readonly isPercent?: boolean;
      readonly shown?: string;
      readonly day?: string;
      readonly time?: string;
    }
  | { readonly error: "import.cellError" | "import.noResult" };

export interface TableRow {
  /** From 1, as a spreadsheet would number it. */
  readonly number: number;
  readonly cells: readonly (Raw | undefined)[];
}

export interface Table {
  readonly rows: readonly TableRow[];
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  /** The code page that was detected, if the file does not mark its own. */
  readonly guessedEncoding?: string;
  /** In a text file, a row with too many cells has probably been cut in the wrong place. */
  readonly isText?: boolean;
}

export const MAX_ROWS = 250_000;
export const MAX_COLUMNS = 500;

export function wordsOf(raw: Raw | undefined): string {
  if (!raw || "error" in raw) return "";
  return "text" in raw ? raw.text : (raw.day ?? raw.shown ?? String(raw.number));
}

/** `A`, `B`, … `AA`. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26))
  );
}
