import { authorize } from "../access/rights.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { notify } from "../forms/notify.ts";
import { Refusal } from "../forms/refusal.ts";
import { blankSheet } from "../forms/sheet.ts";
import { inWords } from "../i18n/translate.ts";
import type { Progress } from "../jobs/progress.ts";
import { allSheets, type ListQuery, totalsOf } from "../records/listing/list.ts";
import { enteringOf } from "../records/read.ts";
import { removeSheet } from "../records/remove.ts";
import { refOf } from "../records/select.ts";

export interface Selection {
  readonly query: ListQuery;
}

/** Deletes each record in a transaction of its own, by the usual rules, and says why it skipped the others. */
export async function massDelete(
  context: Context,
  definition: Definition,
  { query }: Selection,
  progress: Progress,
): Promise<{ deleted: string[]; skipped: { key: string; reason: string }[] }> {
  authorize(context, definition, "delete");
  const { count } = await totalsOf(context, definition, query, []);
  const [deleted, skipped]: [string[], { key: string; reason: string }[]] = [[], []];
  try {
    for await (const sheet of allSheets(context, definition, { ...query, sort: "id" }, false)) {
      await progress.report((100 * (deleted.length + skipped.length)) / count, "massDelete.deleting");
      const { id, code: key } = refOf(sheet);
      try {
        await removeSheet(context, definition, id, { isMass: true });
        deleted.push(key);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        skipped.push({
          key,
          reason: inWords(context.t, error.problems),
        });
      }
    }
  } finally {
    // Also after Cancel, since what is deleted stays so.
    await inTransaction(context, (inner) =>
      notify(enteringOf(inner, blankSheet(definition)), "massDeleted", { deleted, skipped }),
    );
  }
  return { deleted, skipped };
}
