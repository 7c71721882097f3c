import { run } from "../db/statements.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { Posted } from "../forms/protocol.ts";
import type { Sheet } from "../forms/sheet.ts";
import type { Notation } from "../values/formats.ts";

/** Unsaved work on one page, exactly as it was typed. Only its author can see it. */
export interface Recovery {
  readonly page: string;
  readonly keptAt: Date;
  readonly content: Pick<Posted, "head" | "lines"> & {
    readonly notation: Notation;
    readonly version?: number;
  };
}

const KEEP = `insert into daybook_recovery (company_id, user_id, page, definition, record_id, content, kept_at)
  values ($1, $2, $3, $4, $5, $6, now())
  on conflict (company_id, user_id, page) do update set definition = $4, record_id = $5, content = $6, kept_at = now()`;

export async function keepRecovery(
  context: Context,
  { definition, stored, view }: Sheet,
  { head, lines }: Posted,
): Promise<void> {
  const { separators, dateOrder, era } = context.formats;
  const content = JSON.stringify({
    head,
    lines,
    notation: { separators, dateOrder, era },
    version: stored?.version,
  });
  const { db, company, user } = context;
  await run(db, KEEP, company.id, user.id, view.page, definition.name, stored?.id ?? 0, content);
}

export async function dropRecovery({ db, company, user }: Context, page = ""): Promise<void> {
  await run(
    db,
    "delete from daybook_recovery where company_id = $1 and user_id = $2 and page = $3",
    company.id,
    user.id,
    page,
  );
}

/** For a record or, without an id, for new ones. Latest first. */
export function recoveriesOf(
  { db, company, user }: Context,
  definition: Definition,
  id = 0,
): Promise<Recovery[]> {
  return db
    .selectFrom("daybook_recovery")
    .select(["page", "kept_at as keptAt", "content"])
    .where((where) =>
      where.and({ company_id: company.id, user_id: user.id, definition: definition.name, record_id: id }),
    )
    .orderBy("kept_at", "desc")
    .limit(20)
    .execute();
}
