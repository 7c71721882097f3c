import { sql } from "kysely";
import { authorize, may } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { violation } from "../db/errors.ts";
import { columnsOf, tableOf, valueIn } from "../db/naming.ts";
import { inTransaction } from "../db/transaction.ts";
import { type Context, elevated } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { pluralOf } from "../forms/definition/labels.ts";
import { isNew } from "../forms/definition/life-cycle.ts";
import { notify } from "../forms/notify.ts";
import { refusal } from "../forms/refusal.ts";
import { rowsOf, type Sheet } from "../forms/sheet.ts";
import { change, dateOf, loadForChange } from "./changing.ts";
import { enteringOf } from "./read.ts";
import { headColumn, rowsIn } from "./select.ts";

const NAMED = 3;

/** Says which records refer to this one. It gives their keys only to a user who may see them. */
async function usersOf(context: Context, target: Definition, id: number): Promise<string[]> {
  const described: string[] = [];
  for (const declared of context.application.stored) {
    const definition = definitionFor(elevated(context), declared);
    if (definition.name !== definition.storedAs) continue;
    const referring = (["head", "lines"] as const).flatMap((scope) =>
      columnsOf(definition, scope)
        .filter(({ field }) => field.lookup?.target.storedAs === target.storedAs)
        .map(({ name, field }) =>
          rowsIn(context, definition, scope)
            .select(`t.${scope === "head" ? "id" : "parent_id"} as id`)
            .where(valueIn("t", name, field), "=", id)
            .distinct()
            .limit(NAMED + 1),
        ),
    );
    if (referring.length === 0) continue;
    const key = definition.key ? headColumn(definition, definition.key) : sql`null`;
    const found = await rowsIn(context, definition)
      .select(sql<string | null>`${key}::text`.as("key"))
      .where(sql<boolean>`t.id in (${sql.join(referring, sql` union `)})`)
      .orderBy("t.id")
      .execute();
    const keys = may(context, definition) ? found.slice(0, NAMED).flatMap(({ key }) => key ?? []) : [];
    const named = keys.length === 0 ? "" : ` (${keys.join(", ")}${found.length > NAMED ? ", …" : ""})`;
    if (found.length > 0) described.push(pluralOf(context.t, definition) + named);
  }
  return described;
}

/** Deletes a record and returns what it held. With a version, it refuses a record that has changed since. */
export function removeSheet(
  outer: Context,
  declared: Definition,
  id: number,
  { version, isMass }: { readonly version?: number; readonly isMass?: boolean } = {},
): Promise<Sheet> {
  const definition = definitionFor(outer, declared);
  authorize(outer, definition, "delete");
  if (definition.kind === "single") throw refusal(409, "record.single", {}, definition.name);
  return inTransaction(outer, async (context) => {
    const sheet = await loadForChange(context, definition, { id, version });
    // What was wrong with a draft does not keep it from being deleted.
    for (const row of rowsOf(sheet)) for (const cell of row.cells.values()) cell.problem = undefined;
    if (isMass) await notify(enteringOf(context, sheet), "massDeleting", {});
    const write = async (): Promise<void> => {
      const users = await usersOf(context, definition, id);
      if (users.length > 0) throw refusal(409, "record.inUse", { users: users.join("; ") }, definition.name);
      await context.db
        .deleteFrom(tableOf(definition))
        .where((where) => where.and({ company_id: context.company.id, id }))
        .execute()
        .catch((error) => {
          const table = violation(error, "foreignKey")?.table;
          throw table ? refusal(409, "record.inUse", { users: table }, definition.name) : error;
        });
    };
    await change(enteringOf(context, sheet), "delete", write, isNew(sheet.stored) ? [] : [dateOf(sheet)]);
    return sheet;
  });
}
