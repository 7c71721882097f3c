import { getSchemaValidator, t as schema } from "elysia";
import type { VNode } from "preact";
import { Arranging, LayoutEditor, LayoutPreview } from "../../../views/customise/layout.tsx";
import { Form } from "../../../views/form/form.tsx";
import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { Notice } from "../../../views/kit/notice.tsx";
import { Steps } from "../../../views/kit/run.tsx";
import { setPreference } from "../../access/preferences.ts";
import { authorizeAdmin } from "../../access/rights.ts";
import { arranged } from "../../customise/apply.ts";
import type { Arrangement } from "../../customise/customisation.ts";
import { typeNameOf } from "../../customise/field-types.ts";
import { attributeFormName, newField } from "../../customise/forms.ts";
import { changeCustomisations, customise, isCustomisable } from "../../customise/store.ts";
import type { Context } from "../../forms/context.ts";
import { type Definition, findField, headNamesOf, splitPath } from "../../forms/definition/definition.ts";
import { labelOf } from "../../forms/definition/labels.ts";
import { refusal } from "../../forms/refusal.ts";
import { listUrl } from "../../forms/urls.ts";
import { open } from "../../records/open.ts";
import { pages, recordPages } from "../pages.ts";
import { formBodyOf, formNamed, queryOf, wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { contentDisposition } from "./files.tsx";

const FORMAT = 1;

const strict = { additionalProperties: false };
const path = schema.String({ pattern: "^(lines\\.)?[a-z][a-zA-Z0-9]{0,49}$" });
const count = (maximum: number) => schema.Number({ minimum: 1, maximum, multipleOf: 1 });
const placed = schema.Object(
  {
    name: path,
    span: count(6),
    tabIndex: schema.Optional(count(999)),
    skip: schema.Optional(schema.Boolean()),
  },
  strict,
);
const plain = schema.Union([
  schema.String({ maxLength: 10_000 }),
  schema.Number(),
  schema.Boolean(),
  schema.Null(),
]);
const customisation = schema.Object(
  {
    added: schema.Optional(
      schema.Array(schema.Object({ path, type: path, target: schema.Optional(path) }, strict)),
    ),
    attributes: schema.Optional(schema.Record(path, schema.Record(path, plain, strict), strict)),
    layout: schema.Optional(
      schema.Object({ fields: schema.Array(placed), pane: schema.Optional(schema.Array(path)) }, strict),
    ),
  },
  strict,
);
const customisationFile = schema.Object({
  format: schema.Literal(FORMAT),
  modules: schema.Record(path, customisation, strict),
});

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
  const unparsed = { parse: "none" } as const;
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

export function customisationFileRoutes(site: Site) {
  return pages(site)
    .onTransform(({ context }) => authorizeAdmin(context))
    .get("/customisations", ({ context: { company } }) => {
      const headers = {
        "Content-Type": "application/json",
        "Content-Disposition": contentDisposition("attachment", `${company.code}-customisations.json`),
      };
      return new Response(JSON.stringify({ format: FORMAT, modules: company.customisations }, null, 2), {
        headers,
      });
    })
    .post(
      "/customisations",
      async ({ context, body }) => {
        const file = await body.file
          .slice(0, 1_000_000)
          .json()
          .catch(() => undefined);
        const validator = getSchemaValidator(customisationFile, { normalize: false });
        if (!validator.Check(file))
          throw refusal(422, "customise.notFile", { path: validator.Errors(file).First()?.path || "/" });
        await changeCustomisations(context, () => (file as typeof customisationFile.static).modules);
        return (
          <>
            <Notice tone="success">{context.t("customise.saved")}</Notice>
            <Steps steps={[{ redraw: "layout-editor" }]} />
          </>
        );
      },
      { body: schema.Object({ file: schema.File() }) },
    );
}
