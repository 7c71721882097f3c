import { Elysia } from "elysia";
import { startSession } from "../../access/sessions.ts";
import { authenticate } from "../../access/sign-in.ts";
import type { Context } from "../../forms/context.ts";
import { DRAFT } from "../../forms/definition/life-cycle.ts";
import type { Input } from "../../forms/entering.ts";
import { isObject, type PlainRecord, plainHeadOf, plainOf, submissionOf } from "../../forms/plain.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { openApiOf } from "../../openapi/description.ts";
import { amendSheet } from "../../records/copy.ts";
import { listSheets, MAX_PAGE } from "../../records/listing/list.ts";
import type { OneTimeKey } from "../../records/one-time-keys.ts";
import { readSheet } from "../../records/read.ts";
import { removeSheet } from "../../records/remove.ts";
import { saveSheet } from "../../records/save.ts";
import { issueSheet, renameSheet, transitionSheet } from "../../records/transitions.ts";
import { bearerOf } from "../bearer.ts";
import { bodyTextOf, refuseIfUnwieldy, unparsed } from "../body.ts";
import { definitionNamed, queryOf, recordId, wholeNumber } from "../parameters.ts";
import { addressOf } from "../security.ts";
import type { Site } from "../site.tsx";
import { upload } from "./files.tsx";
import { credentialsIn } from "./sign-in.tsx";

/** Read here, whatever its declared type, so that bad JSON gets an error of the API's shape. */
async function jsonOf(request: Request, ifEmpty?: object): Promise<unknown> {
  const text = await bodyTextOf(request);
  let body: unknown;
  try {
    body = text === "" && ifEmpty ? ifEmpty : JSON.parse(text);
  } catch {
    throw refusal(422, "request.json");
  }
  refuseIfUnwieldy(body);
  return body;
}

function oneTimeKeyOf(request: Request, body: unknown): OneTimeKey | undefined {
  const key = request.headers.get("Idempotency-Key");
  return key === null
    ? undefined
    : { key, request: `${new URL(request.url).pathname} ${JSON.stringify(body)}` };
}

function isDraft(body: unknown): boolean {
  return isObject(body) && body.state === DRAFT;
}

function whole(sheet: Sheet, { formats }: Context): PlainRecord {
  return plainOf(sheet, formats);
}

export function apiRoutes(site: Site) {
  return new Elysia({ prefix: "/api" })
    .post(
      "/login",
      async ({ request, server }) => {
        const credentials = credentialsIn(await jsonOf(request));
        const context = await authenticate(site.runtime, credentials, addressOf(request, server));
        return { token: await startSession(context, "api") };
      },
      unparsed,
    )
    .get("/openapi.json", async ({ request }) => openApiOf(await bearerOf(site.runtime, request)))
    .derive(async ({ request, params }) => {
      const context = await bearerOf(site.runtime, request);
      return { context, definition: definitionNamed(context, params.module ?? "") };
    })
    .get("/:module", async ({ context, definition, request }) => {
      const { q, sort, after, limit: asked } = queryOf(request);
      const limit = wholeNumber(asked || 50);
      if (!limit) throw refusal(422, "list.limit");
      const page = await listSheets(context, definition, {
        q,
        sort,
        after,
        limit: Math.min(limit, MAX_PAGE),
      });
      return { items: page.items.map((sheet) => plainHeadOf(sheet, context.formats)), next: page.next };
    })
    .get("/:module/:id", async ({ context, definition, params }) =>
      whole(await readSheet(context, definition, recordId(params.id)), context),
    )
    .post(
      "/:module",
      async ({ context, definition, request, status }) => {
        const body = await jsonOf(request);
        const submission = submissionOf(definition, body);
        const sheet = await saveSheet(context, definition, submission, {
          oneTime: oneTimeKeyOf(request, body),
          asDraft: isDraft(body),
        });
        return status(201, whole(sheet, context));
      },
      unparsed,
    )
    .post(
      "/:module/upload/:field",
      ({ context, definition, params, request }) => upload(context, definition, params.field, request),
      unparsed,
    )
    .post(
      "/:module/:id/:action",
      async ({ context, definition, request, params }) => {
        const body = Object(await jsonOf(request, {}));
        const seen = { id: recordId(params.id), version: wholeNumber(body.version) };
        if (body.version !== undefined && seen.version === undefined)
          throw refusal(422, "request.version", {}, `${definition.name}.version`);
        const given = (value: unknown): Input => ({ given: typeof value === "object" ? null : value });
        const actions = new Map([
          ["amend", () => amendSheet(context, definition, seen)],
          ["rename", () => renameSheet(context, definition, seen, given(body[definition.key ?? ""]))],
          [
            "issue",
            () => issueSheet(context, definition, seen, given(body.date ?? context.formats.workingDate)),
          ],
        ]);
        return whole(
          await (actions.get(params.action)?.() ?? transitionSheet(context, definition, params.action, seen)),
          context,
        );
      },
      unparsed,
    )
    .put(
      "/:module/:id",
      async ({ context, definition, request, params }) => {
        const id = recordId(params.id);
        const body = await jsonOf(request);
        const submission = submissionOf(definition, body);
        const version = wholeNumber(isObject(body) && body.version);
        if (version === undefined) throw refusal(422, "request.version", {}, `${definition.name}.version`);
        const options = {
          seen: { id, version },
          asDraft: isDraft(body),
          oneTime: oneTimeKeyOf(request, body),
        };
        return whole(await saveSheet(context, definition, submission, options), context);
      },
      unparsed,
    )
    .delete(
      "/:module/:id",
      async ({ context, definition, request, params }) => {
        const version = wholeNumber(queryOf(request).version);
        return whole(await removeSheet(context, definition, recordId(params.id), { version }), context);
      },
      unparsed,
    );
}
