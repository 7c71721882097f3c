import { createHmac, timingSafeEqual } from "node:crypto";
import type { Runtime } from "../app/runtime.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { blankSheet, type Sheet } from "../forms/sheet.ts";

// What a form hands back with every request: its record's id and version, and its view.
// The user can read it, but it holds only for this definition, user and company.

function signatureOf(
  { secret }: Runtime,
  { company, user }: Context,
  definition: Definition,
  payload: string,
): Buffer {
  return createHmac("sha256", secret)
    .update(`${company.id} ${user.id} ${definition.name} ${payload}`)
    .digest();
}

export function carryOf(runtime: Runtime, context: Context, { definition, stored, view }: Sheet): string {
  const payload = Buffer.from(JSON.stringify({ stored, view })).toString("base64url");
  return `${payload}.${signatureOf(runtime, context, definition, payload).toString("base64url")}`;
}

/** An empty sheet that knows what the carry does. */
export function sheetFromCarry(
  runtime: Runtime,
  context: Context,
  definition: Definition,
  carry: string,
): Sheet {
  const [payload = "", signature = ""] = carry.split(".");
  const [given, expected] = [
    Buffer.from(signature, "base64url"),
    signatureOf(runtime, context, definition, payload),
  ];
  if (given.length !== expected.length || !timingSafeEqual(given, expected))
    throw refusal(403, "form.forged");
  const { stored, view } = JSON.parse(Buffer.from(payload, "base64url").toString());
  return { ...blankSheet(definition), stored, view };
}
