import { resumeSession } from "../access/sessions.ts";
import type { Runtime } from "../app/runtime.ts";
import type { Context } from "../forms/context.ts";
import { refusal } from "../forms/refusal.ts";
import { signedIn } from "./site.tsx";

export async function bearerOf(runtime: Runtime, request: Request): Promise<Context> {
  const token = request.headers.get("Authorization")?.match(/^Bearer +(\S+)$/i)?.[1];
  const context = token && (await resumeSession(runtime, "api", token));
  if (!context) throw refusal(401, "signIn.needed");
  signedIn.set(request, context);
  return context;
}
