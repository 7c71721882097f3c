import type { VNode } from "preact";
import { StandardCard } from "../../../views/workspace/namecard.tsx";
import { attachmentsOf } from "../../files/attachments.ts";
import type { Context } from "../../forms/context.ts";
import { findField, splitPath } from "../../forms/definition/definition.ts";
import { refusal } from "../../forms/refusal.ts";
import { valuesOf } from "../../forms/sheet.ts";
import { findByPrefix } from "../../records/listing/navigate.ts";
import { readSheet } from "../../records/read.ts";
import { refOf } from "../../records/select.ts";
import { pages } from "../pages.ts";
import { formNamed, queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

async function namecard(context: Context, form: string, path: string, code: string): Promise<VNode> {
  const { lookup } = findField(formNamed(context, form), ...splitPath(path)) ?? {};
  const id = lookup && (await findByPrefix(context, lookup.target, code));
  const sheet = lookup && id ? await readSheet(context, lookup.target, id) : undefined;
  if (!lookup || !id || !sheet || refOf(sheet).code.toLowerCase() !== code.toLowerCase())
    throw refusal(404, "record.notFound");

  const { definition, head } = sheet;
  const chosen = context.company.config.cards?.[`${form}.${path}`];
  const standard = (
    <StandardCard
      sheet={sheet}
      fields={chosen?.fields}
      attachments={await attachmentsOf(context, definition, id)}
    />
  );
  const template = context.application.parts.cards.get(chosen?.template ?? lookup.card?.template ?? "");
  const values = valuesOf(
    head,
    [...head.cells.values()].filter(({ field }) => !field.withheld).map(({ name }) => name),
  );
  const options = { ...template?.options, ...lookup.card?.options };
  return template
    ? ((await template.view({ context, definition, id, values, options, standard })) as VNode)
    : standard;
}

export function namecardRoutes(site: Site) {
  return pages(site).get("/f/:form/card/:field", ({ context, params, request }) =>
    namecard(context, params.form, params.field, queryOf(request).code ?? ""),
  );
}
