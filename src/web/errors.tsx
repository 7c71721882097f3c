import { Failure } from "../../views/errors.tsx";
import { SignInDialog } from "../../views/sign-in.tsx";
import { logFailure } from "../app/log.ts";
import { isPassing } from "../db/errors.ts";
import { Refusal, refusal } from "../forms/refusal.ts";
import { withQuery } from "../forms/urls.ts";
import { stampOf } from "./page-stamp.ts";
import { factsOf } from "./request-log.ts";
import { isFromScript, render, type Site, seeOther, wordsFor } from "./site.tsx";

/** `code` is Elysia's name for the errors that it raises itself. */
function asRefusal(request: Request, error: unknown, code: string | number): Refusal {
  if (error instanceof Refusal) return error;
  if (code === "NOT_FOUND") return refusal(404, "request.notFound");
  if (code === "PARSE" || code === "VALIDATION") return refusal(422, "request.invalid");
  logFailure(error, factsOf(request));
  return isPassing(error) ? refusal(503, "request.unavailable") : refusal(500, "request.failed");
}

/** Answers any failure in the form that its asker can use: JSON, a fragment or a page. */
export function answerFailure(site: Site, request: Request, error: unknown, code: string | number): Response {
  const { status, problems } = asRefusal(request, error, code);
  const { t } = wordsFor(site, request);
  const errors = problems.map(({ locator, code, params }) => ({ locator, code, message: t(code, params) }));
  const { pathname, search } = new URL(request.url);
  if (pathname.startsWith("/api/") || request.headers.has("Authorization"))
    return Response.json({ errors }, { status });

  if (status !== 401) {
    return render(
      site,
      request,
      <Failure message={errors.map(({ message }) => message).join(" ")} />,
      status,
    );
  }
  if (isFromScript(request)) {
    const stamp = stampOf(request);
    return render(site, request, <SignInDialog company={stamp?.company} username={stamp?.user} />, status);
  }
  const next = request.method === "GET" && pathname !== "/" ? pathname + search : undefined;
  return seeOther(withQuery("/login", { next }));
}
