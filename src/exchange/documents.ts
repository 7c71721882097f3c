import { type Definition, hasLines } from "../forms/definition/definition.ts";
import type { Problem } from "../values/problem.ts";
import type { Plain } from "../values/value-type.ts";
import type { Plan } from "./plan.ts";
import { type TableRow, wordsOf } from "./reading/table.ts";
import { plainFrom } from "./reading/values.ts";

/** Why a row was refused. With a field's path, it is about that cell. */
export interface RowProblem extends Problem {
  readonly row: number;
  readonly path?: string;
}

/** The rows of one record or document. */
export interface Incoming {
  readonly rows: TableRow[];
  readonly head: Record<string, Plain>;
  readonly lines: { readonly row: number; readonly values: Record<string, Plain> }[];
  readonly problems: RowProblem[];
  readonly state?: string;
}

function readRow({ mapped, reading, table, stateColumn }: Plan, row: TableRow): Incoming {
  const [head, values]: Record<string, Plain>[] = [{}, {}];
  const problems: RowProblem[] = [];
  for (const [index, { column }] of mapped.entries()) {
    const raw = row.cells[index];
    if (!raw || !column || column.isDerived) continue;
    const parsed = plainFrom(raw, column.field, reading);
    if (parsed.problem) problems.push({ ...parsed.problem, row: row.number, path: column.path });
    else Object.assign((column.scope === "head" ? head : values) ?? {}, { [column.name]: parsed.value });
  }
  const width = mapped.findLastIndex(({ heading }) => heading !== "") + 1;
  if (table.isText && row.cells.slice(Math.max(width, mapped.length)).some(Boolean))
    problems.push({ code: "import.ragged", row: row.number });
  return {
    rows: [row],
    state: wordsOf(row.cells[stateColumn]) || undefined,
    head: head ?? {},
    lines: values && Object.keys(values).length > 0 ? [{ row: row.number, values }] : [],
    problems,
  };
}

/** The first head field in which a row disagrees with its document. Blank cells agree with anything. */
function disagreement(document: Incoming, { head }: Incoming): string | undefined {
  return Object.keys(head).find(
    (name) =>
      name in document.head && String(document.head[name]).toLowerCase() !== String(head[name]).toLowerCase(),
  );
}

/** Groups rows by their number. A row without one goes on with the document above, unless its head differs. */
export function incomingOf(definition: Definition, plan: Plan): Incoming[] {
  const documents: Incoming[] = [];
  const byKey = new Map<string, Incoming>();
  let above: Incoming | undefined;
  for (const read of plan.rows.map((row) => readRow(plan, row))) {
    const row = read.rows[0]?.number ?? 0;
    const key = String(read.head[definition.key ?? ""] ?? "").toLowerCase();
    const same = key ? byKey.get(key) : undefined;
    if (same && !hasLines(definition))
      read.problems.push({
        code: "import.again",
        params: { row: same.rows[0]?.number ?? 0 },
        row,
        path: definition.key,
      });
    const goesOn: Incoming | undefined = key || !above || disagreement(above, read) ? undefined : above;
    const document: Incoming | undefined = hasLines(definition) ? (same ?? goesOn) : undefined;
    above = document ?? read;
    if (!document) {
      documents.push(read);
      if (key && !same) byKey.set(key, read);
      continue;
    }
    const path = disagreement(document, read);
    if (path)
      document.problems.push({
        code: "import.disagrees",
        params: { row: document.rows[0]?.number ?? 0 },
        row,
        path,
      });
    Object.assign(document.head, { ...read.head, ...document.head });
    document.rows.push(...read.rows);
    document.lines.push(...read.lines);
    document.problems.push(...read.problems);
  }
  return documents;
}
