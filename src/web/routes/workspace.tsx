import { t as schema } from "elysia";
import type { VNode } from "preact";
import { KeysDialog } from "../../../views/workspace/keys.tsx";
import { StandardCard } from "../../../views/workspace/namecard.tsx";
import { type Groups, Spotlight, SpotlightResults } from "../../../views/workspace/spotlight.tsx";
import { setPreference } from "../../access/preferences.ts";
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

function groupsFor(context: Context, text = ""): Promise<Groups> {
  // The framework's own come first, since they are what is asked for most.
  const providers = [...context.application.parts.spotlight.values()].sort(
    (a, b) => Number(isStandard(context, b)) - Number(isStandard(context, a)),
  );
  return Promise.all(
    providers.map(async (provider) => ({
      provider,
      results: await provider.search(context, text.trim().slice(0, 100)),
    })),
  );
}

function isStandard({ application }: Context, provider: object): boolean {
  return application.modules.at(-1)?.spotlight?.some((own) => own === provider) ?? false;
}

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

export function workspaceRoutes(site: Site) {
  return pages(site)
    .get("/spotlight", async ({ context }) => <Spotlight groups={await groupsFor(context)} />)
    .get("/spotlight/results", async ({ context, request }) => (
      <SpotlightResults groups={await groupsFor(context, queryOf(request).q)} />
    ))
    .get("/f/:form/card/:field", ({ context, params, request }) =>
      namecard(context, params.form, params.field, queryOf(request).code ?? ""),
    )
    .get("/messages/detail", async ({ context, request }) => {
      const { code = "", text = "", locator = "" } = queryOf(request);
      const detail = await context.application.parts.messageDetails
        .get(code)
        ?.view(context, { text, locator });
      return <div>{(detail as VNode | undefined) ?? text}</div>;
    })
    .get("/keys", () => <KeysDialog />)
    .post(
      "/keys",
      async ({ context, body }) => {
        await setPreference(context, "keys", body);
        return "";
      },
      {
        body: schema.Record(
          schema.String({ pattern: "^[!-~]{1,80}$" }),
          schema.String({ pattern: "^[!-~]{1,40}$" }),
          { additionalProperties: false },
        ),
      },
    );
}
