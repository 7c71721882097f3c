import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { safeFileName } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { visibleValuesOf } from "../forms/sheet.ts";
import { remember } from "../records/history.ts";
import { readSheet } from "../records/read.ts";
import { letterheadOf, type Printout, printoutOf } from "./printout.ts";
import { templateFor } from "./templates.ts";

export const MOST_PRINTED = 200;
export const COPIES = {
  original: ["print.original"],
  copy: ["print.copy"],
  both: ["print.original", "print.copy"],
} as const;

export interface PrintRequest {
  readonly ids: readonly number[];
  /** One of the definition's `prints`; by default the first. */
  readonly layout?: string;
  readonly copies: keyof typeof COPIES;
}

export async function printoutsOf(
  context: Context,
  declared: Definition,
  { ids, layout, copies }: PrintRequest,
): Promise<Printout[]> {
  const definition = definitionFor(context, declared);
  authorize(context, definition, "print");
  if (ids.length === 0 || ids.length > MOST_PRINTED)
    throw refusal(413, "print.count", { most: MOST_PRINTED });
  const layouts = new Map(Object.entries(definition.prints ?? {}));
  if (layout && !layouts.has(layout)) throw refusal(404, "request.notFound");
  const optionsOf = layouts.get(layout ?? "") ?? [...layouts.values()][0];
  const company = await letterheadOf(context);
  const printouts: Printout[] = [];
  for (const id of ids) {
    const sheet = await readSheet(context, definition, id);
    const values = visibleValuesOf(sheet);
    const options = (await optionsOf?.(values, context)) ?? {};
    printouts.push(...COPIES[copies].map((mark) => printoutOf(context, sheet, company, options, mark)));
  }
  return printouts;
}

/** Puts what was printed into each record's history. */
export async function notePrinted(
  context: Context,
  definition: Definition,
  { ids, layout, copies }: PrintRequest,
  format: string,
): Promise<void> {
  const what = [format.toUpperCase(), layout, ...COPIES[copies].map((mark) => context.t(mark))]
    .filter(Boolean)
    .join(", ");
  for (const id of ids)
    await remember(context, await readSheet(context, definition, id), "print", { _file: what });
}

export async function printPdf(
  context: Context,
  definition: Definition,
  printouts: readonly Printout[],
  layout?: string,
): Promise<Uint8Array> {
  // Fonts and the PDF library are large, so they are loaded only by a process that prints.
  const [{ pdfOf }, { defaultPages }, { templatePages }] = await Promise.all([
    import("./pdf.ts"),
    import("./default-layout.ts"),
    import("./template-pages.ts"),
  ]);
  const isMain = !layout || layout === Object.keys(definition.prints ?? {})[0];
  const template = isMain ? await templateFor(context, definition) : undefined;
  const pages = printouts.flatMap((printout) =>
    template ? templatePages(context, printout, template) : defaultPages(context, printout),
  );
  const attachments = [
    ...new Map(
      printouts.map(({ key, data }) => [safeFileName(`${key.replaceAll("/", "-") || data.id}.json`), data]),
    ),
  ].map(([name, data]) => ({ name, data }));
  return pdfOf(pages, {
    title: `${printouts[0]?.title} ${printouts[0]?.key}`,
    author: context.company.name,
    language: context.language,
    attachments,
  });
}
