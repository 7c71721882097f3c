import { sql } from "kysely";
import { authorize } from "../../access/rights.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { DRAFT } from "../../forms/definition/life-cycle.ts";
import { headColumn, rowsIn } from "../select.ts";

const MOST = 8;

export interface Touched {
  readonly definition: Definition;
  readonly id: number;
  readonly key: string | null;
  readonly state: string;
  readonly at: Date;
}

/** The newest documents of some kinds, or only the drafts that this user has worked on. */
export async function latestOf(
  context: Context,
  definitions: readonly Definition[],
  ownDrafts: boolean,
): Promise<Touched[]> {
  const found: Touched[] = [];
  for (const definition of definitions) {
    authorize(context, definition);
    const isOwn = sql<boolean>`exists (select from daybook_history h where h.company_id = t.company_id
      and h.definition = ${definition.storedAs} and h.record_id = t.id and h.user_name = ${context.user.name})`;
    const rows = await rowsIn(context, definition)
      .select([
        "t.id",
        "t.state",
        "t.created_at as at",
        (definition.key ? headColumn(definition, definition.key) : sql`null`).as("key"),
      ])
      .$if(ownDrafts, (query) => query.where("t.state", "=", sql.lit(DRAFT)).where(isOwn))
      .orderBy("t.id", "desc")
      .limit(MOST)
      .execute();
    found.push(...rows.map((row) => ({ ...row, definition }) as unknown as Touched));
  }
  return found.sort((a, b) => b.at.getTime() - a.at.getTime()).slice(0, MOST);
}
