import { Elysia } from "elysia";
import { SignInPage, SignInProblem } from "../../../views/sign-in.tsx";
import { endBrowserSessions, endSession, startSession } from "../../access/sessions.ts";
import { authenticate, type Credentials } from "../../access/sign-in.ts";
import { isObject } from "../../forms/plain.ts";
import { Refusal } from "../../forms/refusal.ts";
import { inWords } from "../../i18n/translate.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { queryOf } from "../parameters.ts";
import { addressOf, localPath, refuseIfCrossSite } from "../security.ts";
import { sessionCookie, sessionToken } from "../session-cookie.ts";
import { isFromScript, render, type Site, seeOther, wordsFor } from "../site.tsx";

export function credentialsIn(body: unknown): Credentials {
  const text = (name: string): string => (isObject(body) && typeof body[name] === "string" ? body[name] : "");
  return { company: text("company"), username: text("username"), password: text("password") };
}

export function signInRoutes(site: Site) {
  const { runtime } = site;

  async function signIn(request: Request, address: string): Promise<Response> {
    // A client that is no browser sends no origin, and has no cookie that could be abused.
    refuseIfCrossSite(request, { allowSilent: true });
    const posted = Object.fromEntries(await formBodyOf(request));
    const { password, ...typed } = credentialsIn(posted);
    const [next, signOutOthers] = [localPath(posted.next), "signOutOthers" in posted];
    try {
      const context = await authenticate(runtime, { ...typed, password }, address);
      const replaced = sessionToken(runtime, request);
      if (signOutOthers) await endBrowserSessions(context);
      if (replaced) await endSession(runtime.db, replaced);
      const response = isFromScript(request) ? new Response(null, { status: 204 }) : seeOther(next);
      response.headers.set(
        "Set-Cookie",
        sessionCookie(runtime, request, await startSession(context, "browser")),
      );
      return response;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = inWords(wordsFor(site, request).t, error.problems);
      const view = isFromScript(request) ? (
        <SignInProblem message={problem} isUpdate />
      ) : (
        <SignInPage {...typed} {...{ next, problem, signOutOthers }} />
      );
      return render(site, request, view, error.status);
    }
  }

  return new Elysia()
    .get("/login", ({ request }) =>
      render(site, request, <SignInPage next={localPath(queryOf(request).next)} />),
    )
    .post("/login", ({ request, server }) => signIn(request, addressOf(request, server)), unparsed)
    .post("/logout", async ({ request }) => {
      refuseIfCrossSite(request);
      await endSession(runtime.db, sessionToken(runtime, request) ?? "");
      const response = seeOther("/login");
      response.headers.set("Set-Cookie", sessionCookie(runtime, request));
      return response;
    });
}
