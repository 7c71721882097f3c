type Named = { readonly name: string };

export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** A path with more parameters, leaving out the blank ones. */
export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}${path.includes("?") ? "&" : "?"}${search}` : path;
}

export function listUrl(definition: Named, query?: Query): string {
  return withQuery(`/m/${definition.name}`, query);
}

export function recordUrl(definition: Named, id: number | "new", query?: Query): string {
  return withQuery(`/m/${definition.name}/${id}`, query);
}

/** The address of a list or, with an id or "new", of a record. A new one takes starting values as `with.FIELD`. */
export function linkTo(definition: Named, id?: number | "new", query?: Query): string {
  return id === undefined ? listUrl(definition, query) : recordUrl(definition, id, query);
}

/** Whether an address is of this site or of the web, and so cannot run a script. */
export function isLink(href: string): boolean {
  return /^(\/(?![/\\])|https?:\/\/)[^\s]*$/.test(href);
}
