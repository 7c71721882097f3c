import { readFile } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { Refusal, refusal } from "../forms/refusal.ts";
import type { Job } from "../jobs/jobs.ts";
import { guard } from "../values/tab-separated.ts";
import { causeOf, type Imported, type ImportRun, importFile, rejectsOf } from "./import.ts";
import { massDelete, type Selection } from "./mass-delete.ts";
import type { ImportOptions } from "./plan.ts";
import { wordsOf } from "./reading/table.ts";
import { csvLine } from "./writing/csv.ts";

const [SAMPLE_ROWS, CAUSES_SHOWN] = [8, 50];

export interface ImportInput {
  readonly definition: string;
  readonly file: string;
  readonly isWorkbook: boolean;
  readonly options: ImportOptions;
}

/** What the preview shows of a dry run. */
export interface Preview {
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  readonly columns: readonly { readonly letter: string; readonly heading: string; readonly path?: string }[];
  readonly sample: readonly (readonly string[])[];
  readonly warnings: readonly string[];
  readonly causes: readonly string[];
  readonly counts?: { readonly added: number; readonly updated: number; readonly refused: number };
}

function definitionIn({ application }: Context, name: string): Definition {
  const definition = application.definitions.get(name);
  if (!definition) throw refusal(404, "request.notFound");
  return definition;
}

async function importStored(
  context: Context,
  { definition, file, options }: ImportInput,
  run: ImportRun,
): Promise<Imported> {
  const { content } = await readFile(context, { id: file });
  return importFile(context, definitionIn(context, definition), content, { ...options, ...run });
}

export function countsOf({ tally: { added, updated, refused } }: Imported): NonNullable<Preview["counts"]> {
  return { added, updated, refused: refused.length };
}

export function causesOf(context: Context, { plan, tally }: Imported): string[] {
  if (plan.obstacle) return [context.t(plan.obstacle.code, plan.obstacle.params)];
  return tally.refused.flatMap(([, problems]) => problems.map((problem) => causeOf(context, plan, problem)));
}

function previewOf(context: Context, imported: Imported): Preview {
  const { table, mapped, rows, warnings, obstacle } = imported.plan;
  return {
    sheets: table.sheets,
    sheet: table.sheet,
    columns: mapped.map(({ letter, heading, column }) => ({
      letter,
      heading,
      path: column?.isDerived ? undefined : column?.path,
    })),
    sample: rows
      .slice(0, SAMPLE_ROWS)
      .map(({ cells }) => mapped.map((_, index) => wordsOf(cells[index]).slice(0, 80))),
    warnings: warnings.map(({ code, params }) => context.t(code, params)),
    causes: causesOf(context, imported).slice(0, CAUSES_SHOWN),
    counts: obstacle ? undefined : countsOf(imported),
  };
}

/** The library reads a workbook in one go. */
const silentSeconds = ({ isWorkbook }: ImportInput): number | undefined => (isWorkbook ? 120 : undefined);

export const importCheck: Job<ImportInput> = {
  name: "importCheck",
  label: "import.check",
  silentSeconds,
  retries: 1,
  async run(context, input, progress, runId) {
    const data = await importStored(context, input, { runId, progress, isDryRun: true }).then(
      (imported) => previewOf(context, imported),
      (error): Preview => {
        // An option on the preview may well settle it, so it is shown there.
        if (!(error instanceof Refusal)) throw error;
        return {
          columns: [],
          sample: [],
          warnings: [],
          causes: error.problems.map(({ code, params }) => context.t(code, params)),
        };
      },
    );
    return { data, visit: `/m/${input.definition}/import/${runId}` };
  },
};

export const importing: Job<ImportInput> = {
  name: "import",
  label: "do.import",
  silentSeconds,
  retries: 3,
  async run(context, input, progress, runId) {
    const imported = await importStored(context, input, { runId, progress });
    const { obstacle } = imported.plan;
    if (obstacle) throw refusal(422, obstacle.code, obstacle.params);
    const rejects =
      imported.tally.refused.length > 0
        ? new File([rejectsOf(context, imported)], `${input.definition}-refused.csv`)
        : undefined;
    return {
      message: imported.isStored ? "import.counts" : "import.nothing",
      params: countsOf(imported),
      file: rejects,
    };
  },
};

export const massDeleting: Job<Selection & { readonly definition: string }> = {
  name: "massDelete",
  label: "do.massDelete",
  retries: 1,
  async run(context, { definition, ...selection }, progress) {
    const { deleted, skipped } = await massDelete(
      context,
      definitionIn(context, definition),
      selection,
      progress,
    );
    const lines = skipped.map(({ key, reason }) => csvLine([guard(key), guard(reason)]));
    return {
      message: "massDelete.counts",
      params: { deleted: deleted.length, skipped: skipped.length },
      details: skipped.slice(0, CAUSES_SHOWN).map(({ key, reason }) => `${key}: ${reason}`),
      file:
        skipped.length > CAUSES_SHOWN
          ? new File(["\ufeff", ...lines], `${definition}-skipped.csv`)
          : undefined,
    };
  },
};
