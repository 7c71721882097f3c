import type { VNode } from "preact";
import { Form } from "../../../views/form/form.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { instantText } from "../../../views/kit/instant.ts";
import { Notice } from "../../../views/kit/notice.tsx";
import { TemplatesDialog } from "../../../views/record/dialogs.tsx";
import { PositionText } from "../../../views/record/navigation.tsx";
import { RecordScreen } from "../../../views/record/screen.tsx";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { actionLabelOf } from "../../forms/definition/labels.ts";
import { promptsOf } from "../../forms/definition/prompts.ts";
import { Refusal, refusal } from "../../forms/refusal.ts";
import { blankSheet } from "../../forms/sheet.ts";
import { submissionIn } from "../../forms/submission.ts";
import { listUrl, recordUrl } from "../../forms/urls.ts";
import { betweenHooks } from "../../records/changing.ts";
import { deletionsOf, type Happening, historyOf } from "../../records/history.ts";
import { takeLease } from "../../records/leases.ts";
import { findByPrefix, positionOf, STEPS, stepFrom } from "../../records/listing/navigate.ts";
import { type Opened, open, openWith } from "../../records/open.ts";
import { enteringOf, readSheet } from "../../records/read.ts";
import { recoveriesOf } from "../../records/recovery.ts";
import { naming, removeTemplate, templatesOf, templateValues } from "../../records/templates.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { recordPages } from "../pages.ts";
import { queryOf, recordId, wholeNumber } from "../parameters.ts";
import { isFromScript, type Site, seeOther } from "../site.tsx";

type Query = Partial<Record<string, string>>;

function deletionParams(context: Context, { key, user, at }: Happening): Record<string, string> {
  return { key, user, when: instantText(context, at) };
}

/** A link's `with.FIELD` parameters. Anyone can write a link, so they count as typed, and cannot set locked fields. */
function linkedValues(
  { formats }: Context,
  id: number | undefined,
  query: Query,
): Parameters<typeof openWith>[3] {
  const given = Object.entries(query).flatMap(([name, given]) =>
    name.startsWith("with.") ? [[name.slice(5), { given }] as const] : [],
  );
  return id === undefined && given.length > 0
    ? { submission: { head: new Map(given) }, notation: formats }
    : undefined;
}

/** The screen of a stored record or, without an id, of a new one. */
export async function recordScreen(
  context: Context,
  definition: Definition,
  id: number | undefined,
  request: Request,
): Promise<VNode> {
  const query = queryOf(request);
  // A page that is only being reworded keeps its lease.
  const samePage = request.headers.get("Daybook-Same-Page")?.match(/^[\w-]{1,40}$/)?.[0];
  const recovery = query.recover
    ? (await recoveriesOf(context, definition, id)).find(({ page }) => page === query.recover)
    : undefined;
  const values =
    query.template && id === undefined
      ? await templateValues(context, definition, recordId(query.template))
      : undefined;
  const typed = recovery
    ? { submission: submissionIn(recovery.content), notation: recovery.content.notation }
    : linkedValues(context, id, query);
  let opened: Opened = await openWith(context, definition, { id, values }, typed);
  const page = recovery?.page ?? samePage ?? crypto.randomUUID();
  const holder =
    id !== undefined && !opened.sheet.view.lock ? await takeLease(context, definition, id, page) : undefined;
  // Recovered work stays editable under another's lease, so that it is not lost from sight.
  if (holder && !recovery) opened = await open(context, definition, { id, readOnly: true });

  const { sheet } = opened;
  sheet.view = {
    ...sheet.view,
    page,
    isWaiting: !!holder && !recovery,
    workingDate: definition.date && context.formats.workingDate,
  };
  // The work began from that version, so saving it must notice what others have changed since.
  if (sheet.stored && recovery?.content.version)
    sheet.stored = { ...sheet.stored, version: recovery.content.version };
  const action = recovery || samePage ? undefined : id === undefined ? "new" : query.refresh && "refresh";
  if (action) await runOpeningHooks(context, opened, action);
  return <RecordScreen opened={opened} holder={holder} isRecovered={!!recovery} />;
}

/** Only what a hook rejects stops the screen. A field's own problem is for the user to mend there. */
async function runOpeningHooks(context: Context, { sheet }: Opened, action: string): Promise<void> {
  await betweenHooks(enteringOf(context, sheet), action, async () => {}).catch((error) => {
    if (!(error instanceof Refusal) || sheet.problems.length > 0) throw error;
  });
}

/** Where a step or a typed number leads, or else the message that says why it leads nowhere. */
async function destination(
  context: Context,
  definition: Definition,
  { to = "", ...query }: Query,
): Promise<number | string> {
  const { t } = context;
  const step = STEPS.find((step) => step === query.step);
  if (!step) {
    const id = await findByPrefix(context, definition, to.trim());
    const [deletion] = id === undefined ? await deletionsOf(context, definition, to.trim(), 1) : [];
    return (
      id ??
      (deletion
        ? t("record.wasDeleted", deletionParams(context, deletion))
        : t("record.noPrefix", { text: to }))
    );
  }
  const from = wholeNumber(query.from);
  const id = await stepFrom(context, definition, step, from);
  if (id !== undefined && id !== from) return id;
  if (from === undefined) return t("record.noneYet");
  return t(step === "first" || step === "previous" ? "record.atFirst" : "record.atLast");
}

export function recordRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module/new", ({ context, definition, request }) =>
      recordScreen(context, definition, undefined, request),
    )
    .get("/m/:module/go", async ({ context, definition, request }) => {
      const found = await destination(context, definition, queryOf(request));
      if (typeof found === "number") return seeOther(recordUrl(definition, found));
      return isFromScript(request) ? <Notice>{found}</Notice> : seeOther(listUrl(definition));
    })
    .get("/m/:module/position", async ({ context, definition, request }) => {
      const id = wholeNumber(queryOf(request).id);
      const sheet = id ? await readSheet(context, definition, id) : blankSheet(definition);
      return <PositionText position={await positionOf(context, sheet)} />;
    })
    .get("/m/:module/prompt/:name", async ({ context, definition, params: { name } }) => {
      const prompt = new Map(
        Object.entries({ ...promptsOf(definition.origin ?? definition), template: naming }),
      ).get(name);
      if (!prompt) throw refusal(404, "request.notFound");
      return (
        <Dialog
          id="prompt"
          title={actionLabelOf(context.t, definition, name)}
          size="small"
          ok
          close={context.t("action.cancel")}
        >
          <Form of={await open(context, prompt)} />
        </Dialog>
      );
    })
    .get("/m/:module/templates", async ({ context, definition }) => (
      <TemplatesDialog definition={definition} templates={await templatesOf(context, definition)} />
    ))
    .post(
      "/m/:module/templates/remove",
      async ({ context, definition, request }) => {
        await removeTemplate(context, definition, wholeNumber((await formBodyOf(request)).get("id")) ?? 0);
        return "";
      },
      unparsed,
    )
    .get("/m/:module/:id", ({ context, definition, params, request }) => {
      const id = recordId(params.id);
      return recordScreen(context, definition, id, request).catch(async (error) => {
        const [last] =
          error instanceof Refusal && error.status === 404 ? await historyOf(context, definition, id, 1) : [];
        throw last?.action === "delete"
          ? refusal(404, "record.wasDeleted", deletionParams(context, last))
          : error;
      });
    });
}
