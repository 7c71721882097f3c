import { log } from "../app/log.ts";
import { signedIn } from "./site.tsx";

const started = new WeakMap<Request, { readonly id: string; readonly at: number }>();

/** A proxy's id is kept, so that its log and this one can be matched. */
export function startRequest(request: Request): string {
  const id = request.headers.get("X-Request-Id")?.match(/^[\w-]{1,64}$/)?.[0] ?? crypto.randomUUID();
  started.set(request, { id, at: performance.now() });
  return id;
}

export function factsOf(request: Request): Record<string, string | undefined> {
  const context = signedIn.get(request);
  const { method, url } = request;
  return {
    request: started.get(request)?.id,
    method,
    path: new URL(url).pathname,
    company: context?.company.code,
    user: context?.user.name,
  };
}

export function logRequest(request: Request, status: number): void {
  const ms = Math.round(performance.now() - (started.get(request)?.at ?? performance.now()));
  log("info", "request", { ...factsOf(request), status, ms });
}
