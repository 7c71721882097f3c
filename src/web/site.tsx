import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { type Viewer, ViewerContext } from "../../views/viewer.tsx";
import type { Runtime } from "../app/runtime.ts";
import type { Context } from "../forms/context.ts";
import { languageAccepted } from "../i18n/languages.ts";
import { translator } from "../i18n/translate.ts";
import type { Assets } from "./assets.ts";
import { carryOf } from "./carry.ts";

/** What all routes share. */
export interface Site {
  /** @internal */
  readonly runtime: Runtime;
  /** @internal */
  readonly assets: Assets;
}

/** Who made each request, once that is known, for whatever renders its answer or its failure. */
export const signedIn = new WeakMap<Request, Context>();

export function isFromScript(request: Request): boolean {
  return request.headers.get("HX-Request") === "true";
}

/** The user's language or, before there is a user, the one that the browser asks for. */
export function wordsFor(
  { runtime: { application } }: Site,
  request: Request,
): Pick<Context, "language" | "t"> {
  const language = languageAccepted(request.headers.get("Accept-Language"));
  return (
    signedIn.get(request) ?? {
      language,
      t: translator(application.catalogues[language] ?? {}, application.catalogues.en ?? {}),
    }
  );
}

export function htmlOf(site: Site, request: Request, view: VNode): string {
  const { runtime, assets } = site;
  const { language, t } = wordsFor(site, request);
  const viewer: Viewer = {
    language,
    t,
    carryOf: (context, sheet) => carryOf(runtime, context, sheet),
    application: runtime.application,
    assets: {
      script: assets.script.url,
      styles: assets.styles.url,
      icon: assets.icon.url,
      theme: assets.themes.urlOf,
    },
    context: signedIn.get(request),
    get url() {
      return new URL(request.url);
    },
    isFragment: isFromScript(request),
  };
  return renderToString(<ViewerContext.Provider value={viewer}>{view}</ViewerContext.Provider>);
}

export function render(site: Site, request: Request, view: VNode, status = 200): Response {
  const html = htmlOf(site, request, view);
  return new Response(html.startsWith("<html") ? `<!doctype html>${html}` : html, {
    status,
    headers: { "Content-Type": "text/html; charset=utf-8" },
  });
}

export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { Location: location } });
}
