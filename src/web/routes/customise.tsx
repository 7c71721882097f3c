import type { VNode } from "preact";
import { Arranging, LayoutEditor, LayoutPreview } from "../../../views/customise/layout.tsx";
import { Form } from "../../../views/form/form.tsx";
import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { Notice } from "../../../views/kit/notice.tsx";
import { Steps } from "../../../views/kit/run.tsx";
import { setPreference } from "../../access/preferences.ts";
import { arranged } from "../../customise/apply.ts";
import type { Arrangement } from "../../customise/customisation.ts";
import { typeNameOf } from "../../customise/field-types.ts";
import { attributeFormName, newField } from "../../customise/forms.ts";
import { customise, isCustomisable } from "../../customise/store.ts";
import type { Context } from "../../forms/context.ts";
import { type Definition, findField, headNamesOf, splitPath } from "../../forms/definition/definition.ts";
import { labelOf } from "../../forms/definition/labels.ts";
import { refusal } from "../../forms/refusal.ts";
import { listUrl } from "../../forms/urls.ts";
import { open } from "../../records/open.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { recordPages } from "../pages.ts";
import { formNamed, queryOf, wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";

/** The editor's fields come in the order of its tiles. */
function arrangementIn(definition: Definition, posted: URLSearchParams): Arrangement {
  const named = (prefix: string): string[] =>
    [...new Set(posted.keys())].flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  const numberAt = (key: string, most: number): number | undefined =>
    Math.min(wholeNumber(posted.get(key)) ?? 0, most) || undefined;
  const head = headNamesOf(definition);
  const pane = named("pane.").filter((name) => findField(definition, "head", name));
  return {
    fields: named("span.")
      .filter((name) => head.includes(name))
      .map((name) => ({
        name,
        span: numberAt(`span.${name}`, 6) ?? 1,
        tabIndex: numberAt(`order.${name}`, 999),
        skip: !posted.has(`stop.${name}`),
      })),
    pane: pane.length > 0 ? pane : undefined,
  };
}

function done({ t }: Context, definition: Definition): VNode {
  return (
    <>
      <Notice tone="success">{t("customise.saved")}</Notice>
      <Steps steps={[{ visit: `${listUrl(definition)}/customise` }]} />
    </>
  );
}

async function attributeDialog(context: Context, definition: Definition, path: string): Promise<VNode> {
  const { t, application, company } = context;
  const field = findField(definition, ...splitPath(path));
  if (!field) throw refusal(404, "request.notFound");
  const type = application.parts.fieldTypes.get(typeNameOf(field));
  const form = formNamed(context, attributeFormName(type?.name ?? "other"));
  const set = Object.entries(company.customisations[definition.name]?.attributes?.[path] ?? {});
  const values = Object.fromEntries(set.filter(([name]) => findField(form, "head", name)));
  const opened = await open(context, form, { values, params: { module: definition.name, path } });
  const remove = field.customKey && (
    <Button
      id="field-remove"
      variant="danger"
      confirm={{ title: t("customise.removeAsk") }}
      call={`${listUrl(definition)}/customise/remove`}
      params={{ path }}
      after={[{ close: "cancel" }]}
    >
      {t("customise.remove")}
    </Button>
  );
  return (
    <Dialog
      id="field-dialog"
      title={labelOf(t, definition, ...splitPath(path))}
      text={t("customise.blanks")}
      ok
      close={t("action.cancel")}
      buttons={remove}
      returns={{ name: "customised" }}
    >
      {(type?.dialog?.(opened) as VNode | undefined) ?? <Form of={opened} />}
    </Dialog>
  );
}

export function customiseRoutes(site: Site) {
  return recordPages(site)
    .onTransform(({ definition }) => {
      if (!isCustomisable(definition)) throw refusal(404, "request.notFound");
    })
    .get("/m/:module/customise", ({ definition }) => <LayoutEditor definition={definition} />)
    .post(
      "/m/:module/customise/preview",
      async ({ definition, request }) => {
        const shown = arranged(definition, arrangementIn(definition, await formBodyOf(request)));
        if (!queryOf(request).whole) return <LayoutPreview definition={shown} isUpdate />;
        return (
          <>
            <Arranging definition={shown} isUpdate />
            <Steps steps={[{ focus: "field-tiles" }]} />
          </>
        );
      },
      unparsed,
    )
    .post(
      "/m/:module/customise/layout",
      async ({ context, definition, request }) => {
        const { whose, reset } = queryOf(request);
        const layout = reset ? undefined : arrangementIn(definition, await formBodyOf(request));
        if (whose === "company") await customise(context, definition.name, () => ({ layout }));
        await setPreference(context, `layout.${definition.name}`, (whose !== "company" && layout) || null);
        return done(context, definition);
      },
      unparsed,
    )
    .get("/m/:module/customise/add", async ({ context, definition }) => (
      <Dialog
        id="new-field-dialog"
        title={context.t("customise.add")}
        ok
        close={context.t("action.cancel")}
        returns={{ name: "customised" }}
      >
        <Form of={await open(context, newField, { params: { module: definition.name } })} />
      </Dialog>
    ))
    .get("/m/:module/customise/field", ({ context, definition, request }) =>
      attributeDialog(context, definition, queryOf(request).path ?? ""),
    )
    .post(
      "/m/:module/customise/remove",
      async ({ context, definition, request }) => {
        const path = (await formBodyOf(request)).get("path");
        await customise(context, definition.name, ({ added = [], attributes = {} }) => ({
          added: added.filter((field) => field.path !== path),
          attributes: Object.fromEntries(Object.entries(attributes).filter(([other]) => other !== path)),
        }));
        return done(context, definition);
      },
      unparsed,
    );
}
