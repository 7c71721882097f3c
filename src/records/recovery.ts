import { sql } from "kysely";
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

const ownerOf = ({ company, user }: Context) => ({ company_id: company.id, user_id: user.id });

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
  const kept = { definition: definition.name, record_id: stored?.id ?? 0, content, kept_at: sql`now()` };
  await context.db
    .insertInto("daybook_recovery")
    .values({ ...ownerOf(context), page: view.page, ...kept })
    .onConflict((conflict) => conflict.columns(["company_id", "user_id", "page"]).doUpdateSet(kept))
    .execute();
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
export function recoveriesOf(context: Context, definition: Definition, id = 0): Promise<Recovery[]> {
  return context.db
    .selectFrom("daybook_recovery")
    .select(["page", "kept_at as keptAt", "content"])
    .where((where) => where.and({ ...ownerOf(context), definition: definition.name, record_id: id }))
    .orderBy("kept_at", "desc")
    .limit(20)
    .execute();
}
