import type { Definition } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";
import type { Site } from "./site.tsx";

/** Any definition, stored or not. */
export function formNamed({ runtime }: Site, name: string): Definition {
  const definition = runtime.application.definitions.get(name);
  if (!definition) throw refusal(404, "request.notFound");
  return definition;
}

/** A definition that has records. */
export function definitionNamed(site: Site, name: string): Definition {
  const definition = formNamed(site, name);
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
