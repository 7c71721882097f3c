import { sql } from "kysely";
import type { Runtime } from "../app/runtime.ts";
import { customisationsOf } from "../customise/store.ts";
import type { CompanyConfig, Context, Database, Grant } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { cataloguesFor, languagesOf } from "../i18n/company-words.ts";
import { translator } from "../i18n/translate.ts";
import type { Query } from "../records/select.ts";
import { type FormatColumns, formatsFrom, INITIAL_FORMATS } from "./settings.ts";

interface MemberColumns {
  readonly company_id: number;
  readonly company_code: string;
  readonly config: CompanyConfig;
  readonly rights: Record<string, Grant>;
  readonly token_hash?: string;
  readonly working_date?: string | null;
  readonly working_time?: string | null;
  readonly user_id: number;
  readonly user_name: string;
  readonly is_admin: boolean;
  readonly preferences: Record<string, unknown>;
  readonly settings: (FormatColumns & { readonly name: string; readonly logo: string | null }) | null;
}

export type Base = Pick<Runtime, "application" | "db" | "now" | "queue">;

export const normalCompany = (code: string): string => code.trim().toUpperCase();
export const normalUser = (name: string): string => name.trim().toLowerCase();

/** Users in their companies, as `m`, with all that a context is made of. */
export function selectMembers(db: Database): Query {
  return db
    .selectFrom("daybook_member as m")
    .innerJoin("daybook_company as c", "c.id", "m.company_id")
    .innerJoin("daybook_user as u", "u.id", "m.user_id")
    .leftJoin("settings as s", "s.company_id", "m.company_id")
    .select([
      "m.company_id",
      "c.code as company_code",
      "m.user_id",
      "u.name as user_name",
      "m.is_admin",
      "m.preferences",
      "m.rights",
      "c.config",
    ])
    .select(sql<string>`to_json(s)`.as("settings"));
}

export async function contextFrom({ db, application, now, queue }: Base, columns: object): Promise<Context> {
  const member = columns as MemberColumns;
  const settings = member.settings ?? { ...INITIAL_FORMATS, name: "" };
  const chosen = String(member.preferences.language);
  const language = Object.hasOwn(languagesOf(application, member.config), chosen) ? chosen : "en";
  const catalogues = await cataloguesFor(
    application,
    db,
    { id: member.company_id, config: member.config },
    language,
  );
  const { customStamp } = member.config;
  const instant = now();
  const formats = formatsFrom(settings, instant);
  return {
    application,
    db,
    company: {
      id: member.company_id,
      code: member.company_code,
      name: settings.name,
      timeZone: settings.time_zone,
      config: member.config,
      customisations: customStamp ? await customisationsOf(db, member.company_id, customStamp) : {},
      logo: member.settings?.logo?.split("/")[0],
    },
    user: {
      id: member.user_id,
      name: member.user_name,
      isAdmin: member.is_admin,
      grants: member.rights,
      preferences: member.preferences,
    },
    formats: {
      ...formats,
      workingDate: member.working_date ?? formats.workingDate,
      workingTime: member.working_time ?? formats.workingTime,
    },
    language,
    t: translator(...catalogues),
    queue,
    now: instant,
    session: member.token_hash,
  };
}

/** A context without a sign-in, for commands and other code that runs with access to the database anyway. */
export async function actAs(runtime: Base, company: string, user: string): Promise<Context> {
  const member = await selectMembers(runtime.db)
    .where("c.code", "=", normalCompany(company))
    .where("u.name", "=", normalUser(user))
    .executeTakeFirst();
  if (!member) throw new SetupError(`There is no company "${company}" with a user "${user}".`);
  return contextFrom(runtime, member);
}
