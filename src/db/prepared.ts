import pg from "pg";
import { BoundedCache } from "../app/bounded-cache.ts";
import { spoilsConnection } from "./errors.ts";

/** Each connection keeps every statement that it has prepared, so there is a limit to how many get a name. */
const MOST_NAMED = 400;
/** A statement gets a name once it has shown that it is no one-off. */
const SEEN_BEFORE_NAMING = 2;

const names = new Map<string, string>();
const seen = new BoundedCache<number>(10 * MOST_NAMED);

function nameOf(text: string): string | undefined {
  const known = names.get(text);
  // How best to search depends on the words, so that is planned each time.
  if (known || names.size >= MOST_NAMED || text.includes(" like ")) return known;
  if (seen.keep(text, (seen.get(text) ?? 0) + 1) > SEEN_BEFORE_NAMING)
    names.set(text, `daybook_${Bun.hash(text).toString(36)}`);
  return names.get(text);
}

/** Prepares the statements that recur. Planning a query with joins takes PostgreSQL longer than running it. */
export class PreparingClient extends pg.Client {
  #isGathering = false;

  // biome-ignore lint/suspicious/noExplicitAny: it stands in for all of pg's overloads
  override query(text: any, values?: any, ...rest: any[]): any {
    if (typeof text !== "string" || !Array.isArray(values) || rest.length > 0)
      return super.query(text, values, rest[0]);
    const name = values.length > 0 ? nameOf(text) : undefined;
    this.#gather();
    return super.query({ name, text, values }).catch((error) => {
      if (spoilsConnection(error)) this.connection.stream.destroy();
      throw error;
    });
  }

  /** Statements that are made without waiting between them leave in one packet. */
  #gather(): void {
    if (this.#isGathering) return;
    this.#isGathering = true;
    this.connection.stream.cork();
    process.nextTick(() => {
      this.#isGathering = false;
      this.connection.stream.uncork();
    });
  }
}
