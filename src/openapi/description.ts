import { version } from "../../package.json";
import { may } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import type { Context, Right } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { everyField } from "../forms/definition/definition.ts";
import { pluralOf } from "../forms/definition/labels.ts";
import { CANCELLED, statesOf } from "../forms/definition/life-cycle.ts";
import { promptsOf, waitingFieldOf } from "../forms/definition/prompts.ts";
import { MAX_PAGE } from "../records/listing/list.ts";
import { INTEGER, object, ref, type Schema, STRING, schemasOf } from "./schemas.ts";

const json = (schema: Schema): Schema => ({ content: { "application/json": { schema } } });
const parameter = (place: "query" | "header", name: string, schema: Schema = STRING): Schema => ({
  in: place,
  name,
  schema,
});

const ID = [{ in: "path", name: "id", required: true, schema: INTEGER }];
const ONCE = [parameter("header", "Idempotency-Key")];

function responses(schema: Schema, status = 200): Schema {
  return {
    [status]: { description: "Done", ...json(schema) },
    default: { description: "Refused", ...json(ref("daybook.errors")) },
  };
}

/** What `POST …/ID/ACTION` can do, each with what it asks for besides the version. */
function actionsOf(definition: Definition): [name: string, right: Right, asked: Record<string, Schema>][] {
  const { transitions, key = "" } = definition;
  const own: ReturnType<typeof actionsOf> = Object.entries(transitions).map(([name, { right = "post" }]) => [
    name,
    right,
    {},
  ]);
  if (statesOf(definition).includes(CANCELLED)) own.push(["amend", "add", {}]);
  if (promptsOf(definition).rename) own.push(["rename", "edit", { [key]: STRING }]);
  if (waitingFieldOf(definition)) own.push(["issue", "edit", { date: { ...STRING, format: "date" } }]);
  return own;
}

function pathsOf(context: Context, definition: Definition): [string, Schema][] {
  const { name, kind } = definition;
  const base = `/api/${name}`;
  const operation = (id: string, right: Right, details: Schema): Schema | undefined =>
    may(context, definition, right)
      ? {
          operationId: `${name}.${id}`,
          tags: [pluralOf(context.t, definition)],
          responses: responses(ref(name)),
          ...details,
        }
      : undefined;
  const sending = (schema: string): Schema => ({
    parameters: ONCE,
    requestBody: { required: true, ...json(ref(`${name}.${schema}`)) },
  });
  const listing = {
    parameters: [
      ...["q", "sort", "after"].map((name) => parameter("query", name)),
      parameter("query", "limit", { ...INTEGER, default: 50, maximum: MAX_PAGE }),
    ],
    responses: responses(
      object({ items: { type: "array", items: ref(`${name}.head`) }, next: { type: ["string", "null"] } }),
    ),
  };
  const uploading = {
    parameters: [parameter("query", "name")],
    requestBody: { required: true, content: { "application/octet-stream": {} } },
    responses: responses(object({ value: STRING })),
  };
  const isMany = kind !== "single";
  return [
    [
      base,
      {
        get: operation("list", "view", listing),
        ...(isMany && {
          post: operation("add", "add", { ...sending("new"), responses: responses(ref(name), 201) }),
        }),
      },
    ],
    [
      `${base}/{id}`,
      {
        parameters: ID,
        get: operation("read", "view", {}),
        put: operation("change", "edit", sending("change")),
        ...(isMany && {
          delete: operation("delete", "delete", { parameters: [parameter("query", "version", INTEGER)] }),
        }),
      },
    ],
    ...actionsOf(definition).map(([action, right, asked]): [string, Schema] => [
      `${base}/{id}/${action}`,
      {
        parameters: ID,
        post: operation(action, right, { requestBody: json(object({ version: INTEGER, ...asked }, [])) }),
      },
    ]),
    ...everyField(definition)
      .filter(({ field }) => field.files && !field.withheld)
      .map(({ path }): [string, Schema] => [
        `${base}/upload/${path}`,
        { post: operation(`upload.${path}`, may(context, definition, "add") ? "add" : "edit", uploading) },
      ]),
  ];
}

/** The JSON API in OpenAPI 3.1, as this user has it: with their company's fields, and only what they may do. */
export function openApiOf(context: Context): Schema {
  const definitions = context.application.stored
    .filter((definition) => may(context, definition))
    .map((definition) => definitionFor(context, definition));
  const login = {
    operationId: "login",
    security: [],
    requestBody: { required: true, ...json(object({ company: STRING, username: STRING, password: STRING })) },
    responses: responses(object({ token: STRING })),
  };
  const paths = definitions
    .flatMap((definition) => pathsOf(context, definition))
    .filter(([, item]) => item.get || item.post);
  return {
    openapi: "3.1.0",
    info: { title: context.t("app.name"), version },
    security: [{ token: [] }],
    paths: { "/api/login": { post: login }, ...Object.fromEntries(paths) },
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: Object.assign(
        {
          "daybook.errors": object({
            errors: { type: "array", items: object({ locator: STRING, code: STRING, message: STRING }) },
          }),
        },
        ...definitions.map((definition) => schemasOf(context, definition)),
      ),
    },
  };
}
