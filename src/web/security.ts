import { isBehindProxy } from "../app/environment.ts";
import { refusal } from "../forms/refusal.ts";
import { isLink } from "../forms/urls.ts";
import { isFromScript } from "./site.tsx";

export const SECURITY_HEADERS = {
  "Content-Security-Policy":
    "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; " +
    "form-action 'self'; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "same-origin",
  "Cache-Control": "no-store",
};

/** Whether the browser says that a request is from this site: undefined if it says nothing. */
function isSameOrigin({ headers, url }: Request): boolean | undefined {
  const [site, origin] = [headers.get("Sec-Fetch-Site"), headers.get("Origin")];
  if (site === null && origin === null) return undefined;
  if (site !== null && site !== "same-origin") return false;
  const hosts = [new URL(url).host, headers.get("X-Forwarded-Host")];
  return origin === null || hosts.includes(URL.parse(origin)?.host ?? "");
}

/**
 * Guards every write that a cookie could authorise. No other site can set `Origin`, `Sec-Fetch-Site` or a
 * custom header, so these do a token's work, and unlike a token they outlast a renewed sign-in.
 */
export function refuseIfCrossSite(request: Request, { allowSilent = false } = {}): void {
  if (request.method === "GET" || request.method === "HEAD") return;
  if (!(isSameOrigin(request) ?? (allowSilent || isFromScript(request))))
    throw refusal(403, "access.crossSite");
}

/** Keeps a redirect on this site. */
export function localPath(path: unknown): string {
  return typeof path === "string" && /^\/[!-~]*$/.test(path) && isLink(path) ? path : "/";
}

/** A proxy's word for the client's address is taken only if the operator says that there is one. */
export function addressOf(request: Request, server: Bun.Server<unknown> | null): string {
  const forwarded = isBehindProxy() ? request.headers.get("X-Forwarded-For") : null;
  return (
    forwarded?.split(",").at(-1)?.trim().slice(0, 64) || server?.requestIP(request)?.address || "unknown"
  );
}

export function refuseIfForeign(request: Request): void {
  if (!request.headers.has("Origin") || !isSameOrigin(request)) throw refusal(403, "access.crossSite");
}
