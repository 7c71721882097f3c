import { MAX_FILE_MEGABYTES } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, hasLines } from "../forms/definition/definition.ts";
import { SAVED, stepsBetween } from "../forms/definition/life-cycle.ts";
import { refusal } from "../forms/refusal.ts";
import type { Formats } from "../values/formats.ts";
import type { Problem } from "../values/problem.ts";
import { type FileColumn, fileColumnsOf, headingMatcher } from "./layout.ts";
import { readCsv } from "./reading/csv.ts";
import { type Order, orderOf } from "./reading/dates.ts";
import type { Encoding } from "./reading/decoding.ts";
import { type Mark, markOf } from "./reading/numbers.ts";
import { columnLetters, type Table, type TableRow, wordsOf } from "./reading/table.ts";
import { kindOf, type Reading } from "./reading/values.ts";
import { isWorkbook, readWorkbook } from "./reading/workbook.ts";

/** How far down a title may push the headings. */
const HEADING_ROWS = 30;

export interface ImportOptions {
  readonly sheet?: string;
  readonly encoding?: Encoding;
  readonly decimal?: Mark;
  readonly dateOrder?: Order;
  readonly era?: Formats["era"];
  /** Field paths by heading or column letter, in place of the guess. A blank leaves the column out. */
  readonly mapping?: Readonly<Record<string, string>>;
  /** Changes the records whose code or number is there already, instead of refusing them. */
  readonly update?: boolean;
  readonly renumber?: boolean;
  /** Stores the good documents even if others are refused. */
  readonly partial?: boolean;
}

interface Mapped {
  readonly letter: string;
  readonly heading: string;
  readonly column?: FileColumn;
}

/** What a file holds, and how it is to be read. */
export interface Plan {
  readonly table: Table;
  readonly mapped: readonly Mapped[];
  readonly rows: readonly TableRow[];
  readonly reading: Reading;
  /** Where the documents' states are, or -1. */
  readonly stateColumn: number;
  readonly warnings: readonly Problem[];
  /** What must be settled before any row can be read. */
  readonly obstacle?: Problem;
}

function obstacleIn(
  definition: Definition,
  mapped: readonly Mapped[],
  options: ImportOptions,
): Problem | undefined {
  const used = mapped.flatMap(({ column }) => (column && !column.isDerived ? column : []));
  const twice = used.find((column, index) => used.indexOf(column) !== index);
  const needed = fileColumnsOf(definition).filter(
    ({ path, field, isDerived }) =>
      !isDerived &&
      (options.update ? path === definition.key : field.required === true && field.default === undefined),
  );
  const missing = needed.filter(
    ({ path, scope }) =>
      !used.some((column) => column.path === path) && (scope === "head" || definition.minLines > 0),
  );
  if (used.length === 0)
    return {
      code: "import.noHeadings",
      params: {
        names: fileColumnsOf(definition)
          .filter(({ isDerived }) => !isDerived)
          .map(({ heading }) => heading)
          .join(", "),
      },
    };
  if (twice) return { code: "import.twice", params: { name: twice.heading } };
  const isFilled = (name: string): boolean =>
    used.some(({ field }) => field.lookup?.fill[name] !== undefined);
  const lacking = missing.filter(({ name }) => !isFilled(name));
  return lacking.length > 0
    ? { code: "import.missing", params: { names: lacking.map(({ heading }) => heading).join(", ") } }
    : undefined;
}

export async function planOf(
  context: Context,
  definition: Definition,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<Plan> {
  if (bytes.length > MAX_FILE_MEGABYTES * 1024 * 1024)
    throw refusal(413, "file.tooLarge", { megabytes: MAX_FILE_MEGABYTES });
  const [match, columns, chosen] = [
    headingMatcher(context, definition),
    fileColumnsOf(definition),
    new Map(Object.entries(options.mapping ?? {})),
  ];
  const unknown = [...chosen.values()].find(
    (path) => path !== "" && !columns.some((column) => column.path === path || column.heading === path),
  );
  if (unknown) throw refusal(422, "field.unknown", { name: unknown });
  const recognises = (cells: readonly string[]): number =>
    cells.filter((heading) => chosen.has(heading.trim()) || match(heading)).length;
  const meritOf = ({ cells }: TableRow): number => recognises(cells.map(wordsOf));
  const table = isWorkbook(bytes)
    ? await readWorkbook(bytes, options.sheet, (rows) =>
        rows.slice(0, HEADING_ROWS).some((row) => meritOf(row) > 1),
      )
    : readCsv(bytes, options.encoding, recognises);

  const filled = table.rows.filter(({ cells }) => cells.some(Boolean));
  const heading = filled
    .slice(0, HEADING_ROWS)
    .reduce(
      (best, row) => (best && meritOf(best) >= meritOf(row) ? best : row),
      undefined as TableRow | undefined,
    );
  if (!heading) throw refusal(422, "import.empty");
  const isRepeat = ({ cells }: TableRow): boolean =>
    heading.cells.every((cell, index) => wordsOf(cell) === wordsOf(cells[index]));
  const rows = filled.filter((row) => row.number > heading.number && !isRepeat(row));
  const mapped = Array.from(heading.cells, (cell, index): Mapped => {
    const [letter, words] = [columnLetters(index), wordsOf(cell)];
    const path = chosen.get(words) ?? chosen.get(letter);
    const column =
      path === undefined
        ? match(words)
        : columns.find((column) => column.path === path || column.heading === path);
    return { letter, heading: words, column: column && columns.find(({ path }) => path === column.path) };
  });

  function* textsOf(kind: string): Iterable<string> {
    for (const [index, { column }] of mapped.entries()) {
      if (!column || kindOf(column.field) !== kind) continue;
      for (const { cells } of rows) if (cells[index] && "text" in cells[index]) yield cells[index].text;
    }
  }
  const reading = {
    formats: context.formats,
    era: options.era,
    mark: options.decimal ?? markOf(textsOf("number")),
    order: options.dateOrder ?? orderOf(textsOf("date")),
  };
  const stateColumn = mapped.findIndex(
    ({ heading }, index) =>
      heading === "state" &&
      definition.kind === "document" &&
      rows.every(({ cells }) => !cells[index] || stepsBetween(definition, SAVED, wordsOf(cells[index]))),
  );
  const extra = mapped.filter(
    ({ column }, index) => !column && index !== stateColumn && rows.some(({ cells }) => cells[index]),
  );
  const warnings: Problem[] = [
    ...(extra.length > 0
      ? [
          {
            code: "import.extra",
            params: { names: extra.map(({ heading, letter }) => heading || letter).join(", ") },
          },
        ]
      : []),
    ...(table.guessedEncoding
      ? [{ code: "import.guessed", params: { encoding: table.guessedEncoding } }]
      : []),
    ...((table.sheets?.length ?? 0) > 1 && !options.sheet
      ? [{ code: "import.sheet", params: { sheet: table.sheet ?? "" } }]
      : []),
  ];
  const isUngrouped = hasLines(definition) && !mapped.some(({ column }) => column?.path === definition.key);
  if (isUngrouped) warnings.push({ code: "import.ungrouped" });
  return {
    table,
    mapped,
    rows,
    reading,
    stateColumn,
    warnings,
    obstacle:
      obstacleIn(definition, mapped, options) ?? (rows.length === 0 ? { code: "import.empty" } : undefined),
  };
}
