import { t as schema } from "elysia";
import type { VNode } from "preact";
import { Comparison, Deletions } from "../../../views/record/comparison.tsx";
import { Attachments, HISTORY_PAGE, History, Info, SidePanel } from "../../../views/record/side.tsx";
import { attach, attachmentsOf, detach } from "../../files/attachments.ts";
import { changesBetween } from "../../forms/changes.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { refusal } from "../../forms/refusal.ts";
import { visibleValuesOf } from "../../forms/sheet.ts";
import { comparingVersions } from "../../records/comparing.ts";
import { amendmentOf } from "../../records/copy.ts";
import { deletionsOf, historyOf, sheetOfVersion, versionOf } from "../../records/history.ts";
import { readSheet } from "../../records/read.ts";
import { recordPages } from "../pages.ts";
import { queryOf, recordId, wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";

async function sidePanel(
  context: Context,
  definition: Definition,
  id: number,
  tab: string,
  before?: number,
): Promise<VNode> {
  await readSheet(context, definition, id);
  const about = { definition, id };
  const contents: Record<string, () => Promise<VNode>> = {
    history: async () => (
      <History {...about} happenings={await historyOf(context, definition, id, HISTORY_PAGE + 1, before)} />
    ),
    attachments: async () => <Attachments {...about} files={await attachmentsOf(context, definition, id)} />,
    async info() {
      const [[last], first] = [
        await historyOf(context, definition, id, 1),
        await versionOf(context, definition, id, 1).catch(() => undefined),
      ];
      return (
        <Info {...about} first={first} last={last} amendment={await amendmentOf(context, definition, id)} />
      );
    },
  };
  if (!Object.hasOwn(contents, tab)) throw refusal(404, "request.notFound");
  return (
    <SidePanel {...about} tab={tab}>
      {await contents[tab]?.()}
    </SidePanel>
  );
}

export function historyRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module/deleted", async ({ context, definition }) => (
      <Deletions definition={definition} deletions={await deletionsOf(context, definition, "", 500)} />
    ))
    .get("/m/:module/:id/side/:tab", ({ context, definition, params, request }) =>
      sidePanel(context, definition, recordId(params.id), params.tab, wholeNumber(queryOf(request).before)),
    )
    .get("/m/:module/:id/compare", async ({ context, definition, params, request }) => {
      const [id, query] = [recordId(params.id), queryOf(request)];
      const to = await versionOf(context, definition, id, wholeNumber(query.to) ?? 1);
      const from = await versionOf(context, definition, id, wholeNumber(query.from) ?? to.version);
      const changes = changesBetween(definition, from.content, to.content, context.formats);
      const sheet = sheetOfVersion(definition, to);
      sheet.view = { ...sheet.view, lock: "readOnly" };
      const rows = new Map([sheet.head, ...sheet.lines].map((row) => [row.key, row]));
      for (const { name, line, before } of changes)
        Object.assign(rows.get(line?.key)?.cells.get(name) ?? {}, { was: before });
      const versions = {
        definition,
        id,
        from: visibleValuesOf(sheetOfVersion(definition, from)),
        to: visibleValuesOf(sheetOfVersion(definition, to)),
      };
      const added = (await Array.fromAsync(comparingVersions.visit(context, versions))) as VNode[];
      return <Comparison {...{ sheet, from, to, changes }}>{added}</Comparison>;
    })
    .post(
      "/m/:module/:id/attach",
      async ({ context, definition, params, body }) => {
        await attach(context, definition, recordId(params.id), body.file);
        return sidePanel(context, definition, recordId(params.id), "attachments");
      },
      { body: schema.Object({ file: schema.File() }) },
    )
    .post(
      "/m/:module/:id/detach",
      async ({ context, definition, params, body }) => {
        await detach(context, definition, recordId(params.id), body.file);
        return sidePanel(context, definition, recordId(params.id), "attachments");
      },
      { body: schema.Object({ file: schema.String() }) },
    );
}
