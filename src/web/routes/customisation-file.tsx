import { getSchemaValidator, t as schema } from "elysia";
import { Notice } from "../../../views/kit/notice.tsx";
import { Steps } from "../../../views/kit/run.tsx";
import { authorizeAdmin } from "../../access/rights.ts";
import { changeCustomisations } from "../../customise/store.ts";
import { refusal } from "../../forms/refusal.ts";
import { pages } from "../pages.ts";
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
