import { authorize } from "../access/rights.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { remember } from "../records/history.ts";
import { readSheet } from "../records/read.ts";
import { type FileRef, readFileRef } from "../values/file.ts";
import { insertFile, MAX_FILE_MEGABYTES } from "./files.ts";

// Any record can have them, in any state: they are evidence about a document, not part of it.

const RULES = { folder: "attachments", maxMegabytes: MAX_FILE_MEGABYTES, imagesOnly: false };

const ownerOf = ({ company }: Context, { storedAs }: Definition, id: number) => ({
  company_id: company.id,
  definition: storedAs,
  record_id: id,
});

export function attachmentsOf(context: Context, definition: Definition, id: number): Promise<FileRef[]> {
  authorize(context, definition, "view");
  return context.db
    .selectFrom("daybook_file")
    .select(["id", "name"])
    .where((where) => where.and(ownerOf(context, definition, id)))
    .orderBy("uploaded_at")
    .execute();
}

export function attach(outer: Context, definition: Definition, id: number, file: File): Promise<void> {
  authorize(outer, definition, "edit");
  return inTransaction(outer, async (context) => {
    const sheet = await readSheet(context, definition, id);
    const { name } = await insertFile(context, definition, "", file, RULES, id);
    await remember(context, sheet, "attach", { _file: name });
  });
}

export function detach(outer: Context, definition: Definition, id: number, fileId: string): Promise<void> {
  authorize(outer, definition, "edit");
  if (readFileRef(`${fileId}/file`).problem) throw refusal(404, "file.unknown");
  return inTransaction(outer, async (context) => {
    const sheet = await readSheet(context, definition, id);
    const removed = await context.db
      .deleteFrom("daybook_file")
      .where((where) => where.and({ ...ownerOf(context, definition, id), id: fileId }))
      .returning("name")
      .executeTakeFirst();
    if (removed) await remember(context, sheet, "detach", { _file: removed.name });
  });
}
