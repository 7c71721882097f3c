import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { authorize } from "../../access/rights.ts";
import { csvOf } from "../../exchange/writing/csv.ts";
import { importLayout, linesLayout, listLayout, type OutSheet } from "../../exchange/writing/sheets.ts";
import { workbook, XLSX_TYPE } from "../../exchange/writing/xlsx.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import { listUrl, withQuery } from "../../forms/urls.ts";
import { listSheets } from "../../records/listing/list.ts";
import { listViewOf } from "../../records/listing/list-view.ts";
import { pages, recordPages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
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
    });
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
