import type { Definition } from "../src/forms/definition.ts";
import { type Query, withQuery } from "../src/forms/urls.ts";

export function listUrl(definition: Definition, query?: Query): string {
  return withQuery(`/m/${definition.name}`, query);
}

export function recordUrl(definition: Definition, id: number | "new", query?: Query): string {
  return withQuery(`/m/${definition.name}/${id}`, query);
}
