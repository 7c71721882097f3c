import type { Kysely } from "kysely";
import type { Translate } from "../i18n/translate.ts";
import type { Formats } from "../values/formats.ts";

/** Tables come from definitions at start-up, so the compiler knows nothing of their columns. */
// biome-ignore lint/suspicious/noExplicitAny: Kysely's own way to say "any table, any column"
export type Database = Kysely<any>;

/** Who is working, in which company. Every default, calculation, hook and route is given one. */
export interface Context {
  /** The saving transaction while there is one, otherwise the pool. */
  readonly db: Database;
  readonly company: { readonly id: number; readonly code: string; readonly name: string };
  readonly user: {
    readonly id: number;
    readonly name: string;
    readonly isAdmin: boolean;
    readonly preferences: Readonly<Record<string, unknown>>;
  };
  readonly formats: Formats;
  readonly t: Translate;
}
