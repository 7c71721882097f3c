import { sql } from "kysely";
import type { Context } from "../forms/context.ts";
import { type Definition, getField, pathOf, splitPath } from "../forms/definition/definition.ts";
import type { Files } from "../forms/definition/field.ts";
import { refusal } from "../forms/refusal.ts";
import { ENTERED, rowsOf, type Sheet, scopeOf } from "../forms/sheet.ts";
import type { FileRef } from "../values/file.ts";
import { mediaTypeOf, UNKNOWN_TYPE } from "./media-type.ts";

export const MAX_FILE_MEGABYTES = 25;

interface StoredFile {
  readonly name: string;
  readonly mediaType: string;
  readonly content: Uint8Array<ArrayBuffer>;
  readonly category: string;
  readonly folder: string;
  /** The definition and field that it was uploaded for, whose rights it follows. */
  readonly definition: string;
  readonly field: string;
}

export function safeFileName(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? "";
  const clean = last
    .slice(-200)
    .toWellFormed()
    .replace(/[\p{C}\u2028\u2029]/gu, "")
    .trim();
  return /^\.*$/.test(clean) ? "file" : clean;
}

/** Stores an upload for a field. Until a save keeps it, only its sender can see it, and it is tidied away. */
export async function storeFile(
  context: Context,
  definition: Definition,
  path: string,
  file: File,
): Promise<FileRef> {
  const { files } = getField(definition, ...splitPath(path));
  if (!files) throw refusal(404, "request.notFound");
  return insertFile(context, definition, path, file, files);
}

/** With a record's id it is an attachment, and is kept at once. */
export async function insertFile(
  context: Context,
  definition: Definition,
  path: string,
  file: File,
  files: Files,
  recordId?: number,
): Promise<FileRef> {
  const megabytes = Math.min(files.maxMegabytes, MAX_FILE_MEGABYTES);
  if (file.size > megabytes * 1024 * 1024) throw refusal(413, "file.tooLarge", { megabytes });
  const [name, content] = [safeFileName(file.name), await file.bytes()];
  const mediaType = mediaTypeOf(content, name);
  if (files.imagesOnly && !mediaType.startsWith("image/")) throw refusal(422, "file.notImage");

  const { id } = await context.db
    .insertInto("daybook_file")
    .values({
      company_id: context.company.id,
      uploaded_by: context.user.id,
      definition: definition.storedAs,
      field: path,
      record_id: recordId,
      is_kept: recordId !== undefined,
      category: files.category ?? definition.storedAs,
      folder: files.folder ?? path,
      name,
      media_type: mediaType,
      content: Buffer.from(content),
    })
    .returning("id")
    .executeTakeFirstOrThrow();
  return { id, name };
}

/** Keeps the files that a sheet newly refers to, and flags any that was not uploaded for that field. */
export async function keepFiles(context: Context, sheet: Sheet): Promise<void> {
  for (const row of rowsOf(sheet)) {
    for (const cell of row.cells.values()) {
      if (!cell.field.files || cell.value === null || cell.changedAt < ENTERED || cell.problem) continue;
      const { id, name } = cell.value as FileRef;
      const field = pathOf(scopeOf(row), cell.name);
      const kept = await context.db
        .updateTable("daybook_file")
        .set({ is_kept: true })
        .where((where) => where.and({ id, name, company_id: context.company.id }))
        .where((where) => where.and({ definition: sheet.definition.storedAs, field }))
        .where(sql<boolean>`(is_kept or uploaded_by = ${context.user.id})`)
        .returning("id")
        .executeTakeFirst();
      if (!kept) cell.problem = { code: "file.unknown" };
    }
  }
}

/** Reads a file of the context's company. Whoever serves it must check the right to its definition. */
export async function readFile(context: Context, { id }: Pick<FileRef, "id">): Promise<StoredFile> {
  const file = await context.db
    .selectFrom("daybook_file")
    .select(["name", "media_type as mediaType", "content", "category", "folder", "definition", "field"])
    .where((where) => where.and({ id, company_id: context.company.id }))
    .where(sql<boolean>`(is_kept or uploaded_by = ${context.user.id})`)
    .executeTakeFirst();
  if (!file) throw refusal(404, "file.unknown");
  return file;
}

/** Stores what a job made. Only the job's user can read it, and it is tidied away like an upload that was never saved. */
export async function keepJobFile({ db, company, user }: Context, file: File): Promise<string> {
  const row = {
    company_id: company.id,
    uploaded_by: user.id,
    definition: "",
    field: "",
    category: "jobs",
    folder: "",
  };
  const content = {
    name: safeFileName(file.name),
    media_type: UNKNOWN_TYPE,
    content: Buffer.from(await file.bytes()),
  };
  return (
    await db
      .insertInto("daybook_file")
      .values({ ...row, ...content })
      .returning("id")
      .executeTakeFirstOrThrow()
  ).id;
}
