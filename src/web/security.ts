import { isBehindProxy } from "../app/environment.ts";
import { MAX_FILE_MEGABYTES } from "../files/files.ts";
import { refusal } from "../forms/refusal.ts";
import { isLink } from "../forms/urls.ts";
import { isFromScript } from "./site.tsx";

export const MAX_BODY_MEGABYTES = 8;

export const SECURITY_HEADERS = {
  "Content-Security-Policy":
    "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; " +
    "form-action 'self'; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "same-origin",
  "Cache-Control": "no-store",
};

export function refuseIfTooLarge({ headers }: Request): void {
  const isFile = /^(multipart\/|application\/octet-stream)/.test(headers.get("Content-Type") ?? "");
  const megabytes = isFile ? MAX_FILE_MEGABYTES : MAX_BODY_MEGABYTES;
  if (Number(headers.get("Content-Length")) > megabytes * 1024 * 1024)
    throw refusal(413, "request.tooLarge", { megabytes });
}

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

const MAX_NESTING = 20;

/** Whatever walks a value, `JSON.stringify` included, would run out of stack on one that is deep enough. */
export function refuseIfNested(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth >= MAX_NESTING) throw refusal(422, "request.invalid");
  for (const part of Object.values(value)) refuseIfNested(part, depth + 1);
}
