import type { Runtime } from "../app/runtime.ts";

const names = new Map<string, string>();

// Browsers share cookies between ports, so each installation names its own.
function cookieName({ secret }: Runtime): string {
  return names.getOrInsertComputed(
    secret,
    () => `daybook_${Bun.SHA256.hash(`cookie ${secret}`, "hex").slice(0, 8)}`,
  );
}

export function sessionToken(runtime: Runtime, request: Request): string | undefined {
  return new Bun.CookieMap(request.headers.get("Cookie") ?? "").get(cookieName(runtime)) ?? undefined;
}

/** The `Set-Cookie` header that stores a token or, without one, removes it. */
export function sessionCookie(runtime: Runtime, request: Request, token?: string): string {
  const isSecure = request.url.startsWith("https:") || request.headers.get("X-Forwarded-Proto") === "https";
  return new Bun.Cookie(cookieName(runtime), token ?? "", {
    httpOnly: true,
    sameSite: "lax",
    secure: isSecure,
    ...(token === undefined && { maxAge: 0 }),
  }).serialize();
}
