import { resumeSession } from "../access/sessions.ts";
import type { Runtime } from "../app/runtime.ts";
import { MAX_FILE_MEGABYTES } from "../files/files.ts";
import { refusal } from "../forms/refusal.ts";
import { bearerOf } from "./bearer.ts";
import { sessionToken } from "./session-cookie.ts";

// The limits of a request's body. Parsing one holds up everyone else who uses the process.

export const MEGABYTE = 1024 * 1024;
const MAX_TEXT_MEGABYTES = 8;
const MAX_NESTING = 20;
/** A paste of twenty columns into 5,000 lines makes about 510,000. */
const MAX_VALUES = 600_000;

function refuseIfOver(megabytes: number, bytes: number): void {
  if (bytes > megabytes * MEGABYTE) throw refusal(413, "request.tooLarge", { megabytes });
}

/** A body that comes in chunks declares no length, so a copy is counted as it arrives. */
async function countChunks(request: Request, megabytes: number): Promise<number> {
  let bytes = 0;
  // Cancelling the copy would wait for the original to be cancelled too.
  for await (const chunk of request.clone().body?.values({ preventCancel: true }) ?? []) {
    bytes += chunk.length;
    refuseIfOver(megabytes, bytes);
  }
  return bytes;
}

async function refuseIfAnonymous(runtime: Runtime, request: Request): Promise<void> {
  const token = sessionToken(runtime, request);
  if (!token || !(await resumeSession(runtime, "browser", token))) await bearerOf(runtime, request);
}

/** Must come before routing, since Elysia parses a body before any of a route's hooks can ask who sent it. */
export async function admitBody(runtime: Runtime, request: Request): Promise<void> {
  const { headers } = request;
  const isFile = /^(multipart\/form-data|application\/octet-stream)/.test(headers.get("Content-Type") ?? "");
  const megabytes = isFile ? MAX_FILE_MEGABYTES : MAX_TEXT_MEGABYTES;
  const bytes = headers.has("Transfer-Encoding")
    ? await countChunks(request, megabytes)
    : Number(headers.get("Content-Length"));
  refuseIfOver(megabytes, bytes);
  if (bytes > MEGABYTE) await refuseIfAnonymous(runtime, request);
}

/** For a route that reads text. Calling it a file does not raise its limit. */
export async function bodyTextOf(request: Request): Promise<string> {
  const bytes = await request.bytes();
  refuseIfOver(MAX_TEXT_MEGABYTES, bytes.length);
  return new TextDecoder().decode(bytes);
}

export async function formBodyOf(request: Request): Promise<URLSearchParams> {
  return new URLSearchParams(await bodyTextOf(request));
}

/** The options of a route that reads its body itself. */
export const unparsed = { parse: "none" } as const;

/** Whatever walks a value would run out of stack on one that is deep enough, and take seconds over a wide one. */
export function refuseIfUnwieldy(body: unknown): void {
  let count = 0;
  function visit(value: unknown, depth: number): void {
    if (typeof value !== "object" || value === null) return;
    const parts = Array.isArray(value) ? value : Object.values(value);
    count += parts.length;
    if (depth >= MAX_NESTING || count > MAX_VALUES) throw refusal(422, "request.invalid");
    for (const part of parts) visit(part, depth + 1);
  }
  visit(body, 0);
}
