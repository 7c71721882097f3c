import { authorize } from "../access/rights.ts";
import type { Context } from "../forms/context.ts";
import { form } from "../forms/definition/declare.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { AnyValues, Fields, Values, Writable } from "../forms/definition/field.ts";
import { type PlainRow, submissionOf } from "../forms/plain.ts";
import { blankRow, blankSheet, type Sheet, valuesOf } from "../forms/sheet.ts";
import { place } from "../forms/submission.ts";
import { type Job, startJob } from "../jobs/jobs.ts";
import type { Progress } from "../jobs/progress.ts";
import { enteringOf } from "../records/read.ts";

interface ReportDeclaration<Prompt, Columns> {
  readonly label: string;
  /** The user needs the right to view all of these. */
  readonly needs: readonly [Definition, ...Definition[]];
  readonly prompt: Prompt;
  /** Typed like fields, but without lookups. Money and quantity columns get totals. */
  readonly columns: Columns;
  rows(
    context: Context,
    prompt: NoInfer<Values<Prompt>>,
    progress: Progress,
  ): Promise<readonly NoInfer<Writable<Columns>>[]>;
}

export interface Report {
  readonly name: string;
  readonly label: string;
  readonly needs: readonly Definition[];
  /** @internal */
  readonly prompt: Definition;
  /** @internal The prompt's fields as the head, and the columns as lines. */
  readonly table: Definition;
  /** @internal */
  readonly job: Job<PlainRow>;
}

function plainValues(fields: Fields, values: AnyValues, { formats }: Context): PlainRow {
  return Object.fromEntries(
    Object.entries(fields).map(([name, { type }]) => {
      const value = values[name] ?? null;
      return [
        name,
        typeof value === "object" && value !== null
          ? type.encode(value, formats)
          : (value as PlainRow[string]),
      ];
    }),
  );
}

/** A prompt form, a job that works out the rows, and a screen that shows them. */
export function report<Prompt extends Fields, Columns extends Fields>(
  name: string,
  declaration: ReportDeclaration<Prompt, Columns>,
): Report {
  const { label, needs, columns } = declaration;
  const fields: Fields = declaration.prompt;
  const lines: Fields = columns;
  const table: Definition = form(name, { label, fields, lines });
  const job: Job<PlainRow> = {
    name: `report ${name}`,
    label,
    retries: 2,
    async run(context, input, progress, id) {
      for (const needed of needs) authorize(context, needed);
      const { head } = await promptSheet(context, table, input);
      const rows = await declaration.rows(context, valuesOf(head) as Values<Prompt>, progress);
      return { data: rows.map((row) => plainValues(columns, row, context)), visit: `/reports/${name}/${id}` };
    },
  };
  const prompt = form(name, { label, fields }).on("submit", async ({ context, values, reply }) => {
    reply.run({
      visit: `/jobs/${await startJob(context, job, plainValues(fields, values, context))}?follow=1`,
    });
  });
  return { name, label, needs, table, job, prompt: { ...prompt, access: needs[0].name } };
}

async function promptSheet(context: Context, table: Definition, input: unknown): Promise<Sheet> {
  const entering = enteringOf(context, blankSheet(table));
  await entering.enter(await place(entering, submissionOf(table, input)));
  return entering.sheet;
}

/** A finished report: what was asked in the head, and the rows as lines. */
export async function reportSheet(
  context: Context,
  { table, needs }: Report,
  input: unknown,
  rows: unknown,
): Promise<Sheet> {
  for (const needed of needs) authorize(context, needed);
  const sheet = await promptSheet(context, table, input);
  sheet.lines = (rows as PlainRow[]).map((plain, index) => {
    const row = blankRow(table, String(index));
    for (const cell of row.cells.values()) {
      const decoded = plain[cell.name] === null ? undefined : cell.field.type.decode(plain[cell.name] ?? "");
      if (decoded && !decoded.problem) cell.value = decoded.value;
    }
    return row;
  });
  return sheet;
}
