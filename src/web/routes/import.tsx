import { t as schema } from "elysia";
import type { VNode } from "preact";
import { ImportPreview, ImportStart } from "../../../views/exchange/import.tsx";
import { Run } from "../../../views/kit/run.tsx";
import { authorize } from "../../access/rights.ts";
import { type ImportInput, importCheck, importing, type Preview } from "../../exchange/jobs.ts";
import { importOptionsIn } from "../../exchange/options.ts";
import { isWorkbook } from "../../exchange/reading/workbook.ts";
import { keepJobFile } from "../../files/files.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { refusal } from "../../forms/refusal.ts";
import { type Job, jobOf, startJob } from "../../jobs/jobs.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { recordPages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

async function started(context: Context, job: Job<ImportInput>, input: ImportInput): Promise<VNode> {
  return <Run steps={[{ visit: `/jobs/${await startJob(context, job, input)}?follow=1` }]} />;
}

async function checked(
  context: Context,
  definition: Definition,
  id: string,
): Promise<{ input: ImportInput; preview: Preview }> {
  const { name, state, input, data } = await jobOf(context, id);
  if (name !== importCheck.name || state !== "done" || Object(input).definition !== definition.name)
    throw refusal(404, "job.unknown");
  return { input: input as ImportInput, preview: data as Preview };
}

/** Even reading the file is a job, since a large workbook would hold up the process that serves the clerks. */
export function importRoutes(site: Site) {
  return recordPages(site)
    .onTransform(({ context, definition }) => authorize(context, definition, "import"))
    .get("/m/:module/import", ({ definition }) => <ImportStart definition={definition} />)
    .post(
      "/m/:module/import",
      async ({ context, definition, body }) =>
        started(context, importCheck, {
          definition: definition.name,
          file: await keepJobFile(context, body.file),
          isWorkbook: isWorkbook(await body.file.slice(0, 4).bytes()),
          options: {},
        }),
      {
        body: schema.Object({ file: schema.File() }),
      },
    )
    .get("/m/:module/import/:job", async ({ context, definition, params }) => {
      const { input, preview } = await checked(context, definition, params.job);
      return (
        <ImportPreview definition={definition} job={params.job} options={input.options} preview={preview} />
      );
    })
    .post(
      "/m/:module/import/:job",
      async ({ context, definition, params, request }) => {
        const { input, preview } = await checked(context, definition, params.job);
        const chosen = Object.fromEntries(await formBodyOf(request));
        // Another sheet or code page has other headings, so they are guessed afresh.
        const isSame =
          (chosen.sheet ?? "") === (preview.sheet ?? "") &&
          (chosen.encoding ?? "") === (input.options.encoding ?? "");
        const mapping = Object.fromEntries(
          preview.columns.map(({ letter }) => [letter, chosen[`column-${letter}`] ?? ""]),
        );
        const options = { ...importOptionsIn(chosen), mapping: isSame ? mapping : undefined };
        return started(context, queryOf(request).run && isSame ? importing : importCheck, {
          ...input,
          options,
        });
      },
      unparsed,
    );
}
