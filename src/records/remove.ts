import { authorize } from "../access/rights.ts";
import { inTransaction } from "../db/connection.ts";
import { violation } from "../db/errors.ts";
import { tableOf } from "../db/naming.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { loadSheet } from "./read.ts";
import { loadUnchanged } from "./save.ts";

/** Deletes a record and returns what it held. With a version, it refuses a record that has changed since. */
export function removeSheet(
  outer: Context,
  definition: Definition,
  id: number,
  version?: number,
): Promise<Sheet> {
  authorize(outer, definition, "delete");
  if (definition.kind === "single") throw refusal(409, "record.single", {}, definition.name);
  return inTransaction(outer, async (context) => {
    const sheet = await (version === undefined
      ? loadSheet(context, definition, id, true)
      : loadUnchanged(context, definition, { id, version }));
    await context.db
      .deleteFrom(tableOf(definition))
      .where((where) => where.and({ company_id: context.company.id, id }))
      .execute()
      .catch((error) => {
        throw violation(error, "foreignKey") ? refusal(409, "record.inUse", {}, definition.name) : error;
      });
    return sheet;
  });
}
