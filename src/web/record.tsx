import type { VNode } from "preact";
import { Notice } from "../../views/kit/notice.tsx";
import { listUrl, recordUrl } from "../../views/links.ts";
import { RecordScreen } from "../../views/record.tsx";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { findByPrefix, positionOf, STEPS, stepFrom } from "../records/navigate.ts";
import { open } from "../records/open.ts";
import { pages } from "./pages.ts";
import { definitionNamed, queryOf, recordId, wholeNumber } from "./parameters.ts";
import { isFromScript, type Site, seeOther } from "./site.tsx";

/** The screen of a stored record or, without an id, of a new one. */
export async function recordScreen(context: Context, definition: Definition, id?: number): Promise<VNode> {
  const opened = await open(context, definition, { id });
  opened.sheet.view = { ...opened.sheet.view, isScreen: true };
  return <RecordScreen opened={opened} position={await positionOf(context, opened.sheet)} />;
}

/** Where a step or a typed number leads, or else the message that says why it leads nowhere. */
async function destination(
  context: Context,
  definition: Definition,
  request: Request,
): Promise<number | string> {
  const { to = "", ...query } = queryOf(request);
  const step = STEPS.find((step) => step === query.step);
  if (!step)
    return (await findByPrefix(context, definition, to.trim())) ?? context.t("record.noPrefix", { text: to });
  const from = wholeNumber(query.from);
  const id = await stepFrom(context, definition, step, from);
  if (id !== undefined && id !== from) return id;
  if (from === undefined) return context.t("record.noneYet");
  return context.t(step === "first" || step === "previous" ? "record.atFirst" : "record.atLast");
}

export function recordRoutes(site: Site) {
  return pages(site)
    .get("/m/:module/new", ({ context, params }) =>
      recordScreen(context, definitionNamed(site, params.module)),
    )
    .get("/m/:module/go", async ({ context, params, request }) => {
      const definition = definitionNamed(site, params.module);
      const found = await destination(context, definition, request);
      if (typeof found === "number") return seeOther(recordUrl(definition, found));
      return isFromScript(request) ? <Notice>{found}</Notice> : seeOther(listUrl(definition));
    })
    .get("/m/:module/:id", ({ context, params }) =>
      recordScreen(context, definitionNamed(site, params.module), recordId(params.id)),
    );
}
