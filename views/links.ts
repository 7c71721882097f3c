import type { Definition } from "../src/forms/definition.ts";

export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** A path with its parameters, leaving out the blank ones. */
export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

export function listUrl(definition: Definition, query?: Query): string {
  return withQuery(`/m/${definition.name}`, query);
}

export function recordUrl(definition: Definition, id: number | "new", query?: Query): string {
  return withQuery(`/m/${definition.name}/${id}`, query);
}
