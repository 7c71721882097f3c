import { Elysia } from "elysia";
import { isValidElement } from "preact";
import { authorize } from "../access/rights.ts";
import { resumeSession } from "../access/sessions.ts";
import type { Module } from "../app/application.ts";
import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";
import { bearerOf } from "./bearer.ts";
import { refuseIfUnwieldy } from "./body.ts";
import { inNotationOf, stampOf } from "./page-stamp.ts";
import { definitionNamed } from "./parameters.ts";
import { refuseIfCrossSite } from "./security.ts";
import { sessionToken } from "./session-cookie.ts";
import { render, type Site, signedIn } from "./site.tsx";

async function contextOf({ runtime }: Site, request: Request): Promise<Context> {
  refuseIfCrossSite(request);
  // Programs fetch prints and files with the API's token.
  const isProgram = request.method === "GET" && request.headers.has("Authorization");
  if (isProgram && /\/print\.\w+$|^\/files\//.test(new URL(request.url).pathname))
    return bearerOf(runtime, request);
  const token = sessionToken(runtime, request);
  const stamp = stampOf(request);
  // A page stays with the user and company that it was made for, whatever has happened in other tabs since.
  const context = token && (await resumeSession(runtime, "browser", token, stamp?.company));
  const isOwn = context && (!stamp || stamp.user === context.user.name);
  if (!isOwn) throw refusal(401, "signIn.needed");
  return stamp && !request.headers.has("Daybook-Visit") ? inNotationOf(stamp, context) : context;
}

/** Routes for signed-in browsers. Each is given a `context`, and may return JSX. */
export function pages(site: Site) {
  return new Elysia()
    .derive(async ({ request }) => {
      const context = await contextOf(site, request);
      signedIn.set(request, context);
      return { context };
    })
    .onTransform(({ body }) => refuseIfUnwieldy(body))
    .onAfterHandle(({ request, responseValue, set }) =>
      isValidElement(responseValue)
        ? render(site, request, responseValue, Number(set.status ?? 200))
        : undefined,
    );
}

/** What a module's `routes` function is given. */
export type Pages = ReturnType<typeof pages>;

/** The same, for those who may use the module. */
export function modulePages(site: Site, module: Module): Pages {
  return pages(site).onTransform(({ context }) => authorize(context, module));
}

/** Routes under `/m/:module`, for those who may view it. Each is also given the `definition`. */
export function recordPages(site: Site) {
  return pages(site).derive(({ context, params }) => ({
    definition: definitionNamed(context, params.module ?? ""),
  }));
}
