// The text that spreadsheets put on the clipboard.

/** A cell is quoted only if its quotes close right before a tab or line end; otherwise they are its own text. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

export function readBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  while (CELL.lastIndex < text.length) {
    const [, quoted, bare = "", end] = CELL.exec(text) ?? [];
    rows.at(-1)?.push(unguard(quoted?.replaceAll('""', '"') ?? bare));
    if (end !== "\t") rows.push([]);
  }
  return rows.filter((row) => row.some((cell) => cell.trim() !== ""));
}

export function writeBlock(rows: readonly (readonly string[])[]): string {
  const quote = (cell: string): string => (/[\t\r\n"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => row.map(quote).join("\t")).join("\n");
}

/** A long code as a spreadsheet leaves it, having taken it for a number and dropped most of its digits. */
export function looksCut(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text);
}

const isRisky = (text: string): boolean => /^[=+\-@\t\r]/.test(text) || looksCut(text);

/** Keeps a spreadsheet from taking users' text for a formula. `unguard` undoes it exactly. */
export function guard(text: string): string {
  return isRisky(text.replace(/^'+/, "")) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && isRisky(text.replace(/^'+/, "")) ? text.slice(1) : text;
}
