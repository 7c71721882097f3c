import type { Kysely } from "kysely";
import type { PgBoss } from "pg-boss";
import type { Application } from "../app/application.ts";
import type { Customisations } from "../customise/customisation.ts";
import type { Translate } from "../i18n/translate.ts";
import type { ThemeChoice } from "../themes/themes.ts";
import type { Formats } from "../values/formats.ts";
import type { Reset } from "./definition/number-pattern.ts";

/** Tables come from definitions at start-up, so the compiler knows nothing of their columns. */
// biome-ignore lint/suspicious/noExplicitAny: Kysely's own way to say "any table, any column"
export type Database = Kysely<any>;

export const RIGHTS = ["view", "add", "edit", "delete", "post", "import", "export", "print"] as const;
export type Right = (typeof RIGHTS)[number];

/** What a user's roles come to, for one definition or module. */
export interface Grant {
  readonly rights: readonly Right[];
  readonly hidden: readonly string[];
  readonly readOnly: readonly string[];
}

/** What admins have set, gathered on the company's row, so that every request reads it in its one query. */
export interface CompanyConfig {
  readonly switches?: Readonly<Record<string, "off" | "hidden">>;
  readonly languages?: Readonly<Record<string, { readonly name: string; readonly basedOn: string }>>;
  readonly wordsStamp?: string;
  readonly customStamp?: string;
  readonly theme?: ThemeChoice;
  /** By `definition.path` of the lookup. */
  readonly cards?: Readonly<
    Record<string, { readonly template?: string; readonly fields?: readonly string[] }>
  >;
  readonly closedMonths?: readonly string[];
  /** By `definition.field`, or `definition.field/ID` for one section. */
  readonly patterns?: Readonly<Record<string, { readonly pattern: string; readonly reset: Reset }>>;
}

interface Company {
  readonly id: number;
  readonly code: string;
  readonly name: string;
  readonly timeZone: string;
  /** @internal */
  readonly config: CompanyConfig;
  /** @internal */
  readonly customisations: Customisations;
  /** @internal Its file's id. */
  readonly logo?: string;
}

interface User {
  readonly id: number;
  readonly name: string;
  readonly isAdmin: boolean;
  /** @internal */
  readonly grants: Readonly<Record<string, Grant>>;
  /** @internal */
  readonly preferences: Readonly<Record<string, unknown>>;
}

/** What the saves of one batch share. */
export interface Batch {
  readonly known: Map<unknown, unknown>;
  readonly atEnd: (() => Promise<unknown>)[];
  insert(table: string, rows: readonly object[]): Promise<void>;
}

/** Makes something once for a whole batch or, outside one, each time. */
export function shared<T>({ batch }: Context, key: unknown, make: () => T): T {
  if (!batch) return make();
  if (!batch.known.has(key)) batch.known.set(key, make());
  return batch.known.get(key) as T;
}

/** Who is working, in which company. Every default, calculation, hook and route is given one. */
export interface Context {
  readonly application: Application;
  /** The saving transaction while there is one, otherwise the pool. */
  readonly db: Database;
  readonly company: Company;
  readonly user: User;
  readonly formats: Formats;
  readonly language: string;
  readonly t: Translate;
  /** @internal For `startJob`. */
  queue(): Promise<PgBoss>;
  readonly now: Date;
  /** @internal Names the sign-in, if there is one. */
  readonly session?: string;
  /** @internal */
  readonly isElevated?: boolean;
  /** @internal */
  readonly batch?: Batch;
}

/**
 * For code that acts on the user's behalf, such as posting to a ledger that the user may not open. It passes
 * rights and can set read-only fields. States, leases and closed periods still hold.
 */
export function elevated(context: Context): Context {
  return { ...context, isElevated: true };
}
