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

/** Keeps a spreadsheet from taking users' text for a formula. `unguard` undoes it exactly. */
export function guard(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
}
