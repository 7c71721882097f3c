export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** A path with more parameters, leaving out the blank ones. */
export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}${path.includes("?") ? "&" : "?"}${search}` : path;
}
