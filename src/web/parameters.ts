import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";

/** Any definition, stored or not, as this user has it. Every route that names one gets it here, with the right to view it. */
export function formNamed(context: Context, name: string): Definition {
  const definition = context.application.definitions.get(name);
  if (!definition) throw refusal(404, "request.notFound");
  authorize(context, definition, "view");
  return definitionFor(context, definition);
}

/** A definition that has records. */
export function definitionNamed(context: Context, name: string): Definition {
  const definition = formNamed(context, name);
  if (definition.kind === "form") throw refusal(404, "request.notFound");
  return definition;
}

export function wholeNumber(text: unknown): number | undefined {
  const isWhole = (typeof text === "string" || typeof text === "number") && /^\d{1,15}$/.test(String(text));
  return isWhole ? Number(text) : undefined;
}

export function recordId(text: unknown): number {
  const id = wholeNumber(text);
  if (id === undefined) throw refusal(404, "record.notFound");
  return id;
}

/** The query's parameters as plain texts; of a repeated one, the last. */
export function queryOf(request: Request): Partial<Record<string, string>> {
  return Object.fromEntries(new URL(request.url).searchParams);
}
