import type { VNode } from "preact";
import { PrintDialog, PrintPage } from "../../../views/exchange/print.tsx";
import { authorize } from "../../access/rights.ts";
import { XLSX_TYPE } from "../../exchange/writing/xlsx.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { listUrl, recordUrl } from "../../forms/urls.ts";
import { excelOf } from "../../print/excel.ts";
import { MOST_PRINTED, notePrinted, type PrintRequest, printoutsOf, printPdf } from "../../print/print.ts";
import { rtfOf } from "../../print/rtf.ts";
import { listSheets } from "../../records/listing/list.ts";
import { readSheet } from "../../records/read.ts";
import { recordPages } from "../pages.ts";
import { queryOf, recordId } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { contentDisposition } from "./files.tsx";
import { selectionIn } from "./selection.ts";

const TYPES = { pdf: "application/pdf", xlsx: XLSX_TYPE, rtf: "application/rtf", html: "" } as const;

async function print(
  context: Context,
  definition: Definition,
  ids: readonly number[],
  format: keyof typeof TYPES,
  request: Request,
): Promise<Response | VNode> {
  const { layout, copies } = queryOf(request);
  const asked: PrintRequest = {
    ids,
    layout: layout || undefined,
    copies: copies === "copy" || copies === "both" ? copies : "original",
  };
  const printouts = await printoutsOf(context, definition, asked);
  const makers = {
    pdf: () => printPdf(context, definition, printouts, asked.layout),
    xlsx: () => excelOf(printouts, context.formats),
    rtf: () => rtfOf(printouts),
    html: () => undefined,
  };
  const body = await makers[format]();
  await notePrinted(context, definition, asked, format);
  if (body === undefined) return <PrintPage printouts={printouts} />;
  const name = `${(ids.length === 1 && printouts[0]?.key) || definition.name}.${format}`;
  const headers = {
    "Content-Type": TYPES[format],
    "Content-Disposition": contentDisposition(format === "pdf" ? "inline" : "attachment", name),
    "Content-Security-Policy": "script-src 'none'",
  };
  return new Response(body as BodyInit, { headers });
}

export function printRoutes(site: Site) {
  const routes = recordPages(site)
    .onTransform(({ context, definition }) => authorize(context, definition, "print"))
    .get("/m/:module/print", ({ definition, request }) => (
      <PrintDialog definition={definition} url={`${listUrl(definition)}/print`} query={queryOf(request)} />
    ))
    .get("/m/:module/:id/print", async ({ context, definition, params }) => {
      await readSheet(context, definition, recordId(params.id));
      return (
        <PrintDialog
          definition={definition}
          url={`${recordUrl(definition, recordId(params.id))}/print`}
          query={{}}
        />
      );
    });
  for (const format of Object.keys(TYPES) as (keyof typeof TYPES)[]) {
    routes
      .get(`/m/:module/:id/print.${format}`, ({ context, definition, params, request }) =>
        print(context, definition, [recordId(params.id)], format, request),
      )
      .get(`/m/:module/print.${format}`, async ({ context, definition, request }) => {
        const { items } = await listSheets(context, definition, {
          ...selectionIn(context, definition, queryOf(request)),
          limit: MOST_PRINTED + 1,
        });
        return print(
          context,
          definition,
          items.map(({ stored }) => stored?.id ?? 0),
          format,
          request,
        );
      });
  }
  return routes;
}
