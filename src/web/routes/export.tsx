import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { Run } from "../../../views/kit/run.tsx";
import { authorize } from "../../access/rights.ts";
import { massDeleting } from "../../exchange/jobs.ts";
import { csvOf } from "../../exchange/writing/csv.ts";
import { importLayout, linesLayout, listLayout, type OutSheet } from "../../exchange/writing/sheets.ts";
import { workbook, XLSX_TYPE } from "../../exchange/writing/xlsx.ts";
import type { Context } from "../../forms/context.ts";
import { pluralOf } from "../../forms/definition/labels.ts";
import { refusal } from "../../forms/refusal.ts";
import { listUrl, withQuery } from "../../forms/urls.ts";
import { startJob } from "../../jobs/jobs.ts";
import { listSheets, totalsOf } from "../../records/listing/list.ts";
import { listViewOf } from "../../records/listing/list-view.ts";
import { pages, recordPages } from "../pages.ts";
import { queryOf, wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { contentDisposition } from "./files.tsx";
import { finishedReport, reportNamed } from "./reports.tsx";
import { selectionIn } from "./selection.ts";

const FORMATS = ["xlsx", "csv"];

function download(context: Context, sheet: OutSheet, format: string): Response {
  if (!FORMATS.includes(format)) throw refusal(404, "request.notFound");
  async function* withMark(): AsyncIterable<string> {
    // Without it, Excel reads UTF-8 as the local code page.
    yield "\ufeff";
    yield* csvOf(sheet, context.formats);
  }
  const headers = {
    "Content-Type": format === "csv" ? "text/csv; charset=utf-8" : XLSX_TYPE,
    "Content-Disposition": contentDisposition("attachment", `${sheet.name}.${format}`),
  };
  return new Response(
    format === "csv" ? (withMark() as unknown as ReadableStream) : workbook(context, [sheet]),
    { headers },
  );
}

export function exportRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module/blank/:format", ({ context, definition, params }) =>
      download(context, importLayout(context, definition), params.format),
    )
    .get("/m/:module/export", ({ context, definition, request }) => {
      authorize(context, definition, "export");
      const { t } = context;
      const button = (layout: string, format: string) => (
        <Button
          id={`export-${layout}-${format}`}
          icon="download"
          after={[
            {
              download: withQuery(`${listUrl(definition)}/export/${format}`, { ...queryOf(request), layout }),
            },
            { close: "ok" },
          ]}
        >
          {t(`export.${layout}`, { format })}
        </Button>
      );
      return (
        <Dialog id="export-dialog" title={t("do.export")} size="small">
          <div class="region" data-arrows>
            {["list", "import"].flatMap((layout) => FORMATS.map((format) => button(layout, format)))}
          </div>
        </Dialog>
      );
    })
    .get("/m/:module/export/:format", async ({ context, definition, params, request }) => {
      const query = queryOf(request);
      const selection = selectionIn(context, definition, query);
      const sheet =
        query.layout === "import"
          ? importLayout(context, definition, selection)
          : listLayout(context, definition, selection, listViewOf(context, definition, query).columns);
      // Once the download has begun, a bad request can no longer be refused.
      await listSheets(context, definition, { ...selection, limit: 1 });
      return download(context, sheet, params.format);
    })
    .get("/m/:module/mass-delete", async ({ context, definition, request }) => {
      authorize(context, definition, "delete");
      const { t } = context;
      const selection = selectionIn(context, definition, queryOf(request));
      const [{ count }, newest] = [
        await totalsOf(context, definition, selection, []),
        await listSheets(context, definition, { sort: "-id", limit: 1 }),
      ];
      const buttons = (
        <>
          <Button id="mass-delete-cancel" autofocus data-close="cancel">
            {t("action.cancel")}
          </Button>
          <Button
            id="mass-delete-run"
            variant="danger"
            keys="Alt+Y"
            disabled={count === 0}
            call={withQuery(`${listUrl(definition)}/mass-delete`, {
              ...queryOf(request),
              upTo: newest.items[0]?.stored?.id,
            })}
          >
            {t("do.delete")}
          </Button>
        </>
      );
      return (
        <Dialog
          id="mass-delete"
          title={t("massDelete.confirm", { count, label: pluralOf(t, definition) })}
          text={t("massDelete.skips")}
          tone="danger"
          size="small"
          buttons={buttons}
        />
      );
    })
    .post(
      "/m/:module/mass-delete",
      async ({ context, definition, request }) => {
        authorize(context, definition, "delete");
        const asked = queryOf(request);
        const selection = selectionIn(context, definition, asked);
        // What was added after the count was shown has not been agreed to.
        const query = {
          ...selection,
          where: [...(selection.where ?? []), ["id", "<=", wholeNumber(asked.upTo) ?? 0] as const],
        };
        return (
          <Run
            steps={[
              { close: "ok" },
              {
                tab: `/jobs/${await startJob(context, massDeleting, { definition: definition.name, query })}`,
              },
            ]}
          />
        );
      },
      { parse: "none" },
    );
}

export function reportExportRoutes(site: Site) {
  return pages(site).get("/reports/:report/:job/:format", async ({ context, params }) => {
    const report = reportNamed(context, params.report);
    for (const needed of report.needs.slice(0, 1)) authorize(context, needed, "export");
    return download(
      context,
      linesLayout(context, await finishedReport(context, report, params.job)),
      params.format,
    );
  });
}
