import pg from "pg";

/** Each connection keeps every statement that it has prepared, so there is a limit to how many get a name. */
const MOST_NAMED = 400;
/** A statement gets a name once it has shown that it is no one-off. */
const SEEN_BEFORE_NAMING = 2;

const names = new Map<string, string>();
const seen = new Map<string, number>();

function nameOf(text: string): string | undefined {
  const known = names.get(text);
  // How best to search depends on the words, so that is planned each time.
  if (known || names.size >= MOST_NAMED || text.includes(" like ")) return known;
  if (seen.size >= 10 * MOST_NAMED) seen.clear();
  seen.set(text, (seen.get(text) ?? 0) + 1);
  if ((seen.get(text) ?? 0) > SEEN_BEFORE_NAMING) names.set(text, `daybook_${Bun.hash(text).toString(36)}`);
  return names.get(text);
}

/** Prepares the statements that recur. Planning a query with joins takes PostgreSQL longer than running it. */
export class PreparingClient extends pg.Client {
  // biome-ignore lint/suspicious/noExplicitAny: it stands in for all of pg's overloads
  override query(text: any, values?: any, ...rest: any[]): any {
    const name =
      typeof text === "string" && values?.length > 0 && rest.length === 0 ? nameOf(text) : undefined;
    return name ? super.query({ name, text, values }) : super.query(text, values, rest[0]);
  }
}
