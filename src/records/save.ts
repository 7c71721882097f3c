import { authorize } from "../access/rights.ts";
import { inTransaction } from "../db/connection.ts";
import { keepFiles } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { blankSheet, type Sheet } from "../forms/sheet.ts";
import { type Submission, submit } from "../forms/submission.ts";
import type { View } from "../forms/view.ts";
import { takeNumbers } from "./numbers.ts";
import { type OneTimeKey, once } from "./one-time-keys.ts";
import { enteringOf, loadSheet } from "./read.ts";
import { rowsIn } from "./select.ts";
import { writeSheet } from "./write.ts";

/** A stored record as its editor last saw it. */
export interface Seen {
  readonly id: number;
  readonly version: number;
}

export interface SaveOptions {
  /** Absent for a new record. */
  readonly seen?: Seen;
  readonly oneTime?: OneTimeKey;
  readonly view?: View;
}

/** Locks a record for a change, unless someone else has changed it first. */
export async function loadUnchanged(context: Context, definition: Definition, seen: Seen): Promise<Sheet> {
  const sheet = await loadSheet(context, definition, seen.id, true);
  if (sheet.stored?.version !== seen.version) throw refusal(409, "record.stale", {}, definition.name);
  return sheet;
}

/** Adds or changes a record, in one transaction. Every way of writing one leads here. */
export function saveSheet(
  outer: Context,
  definition: Definition,
  submission: Submission,
  { seen, oneTime, view }: SaveOptions = {},
): Promise<Sheet> {
  authorize(outer, definition, seen ? "edit" : "add");
  return inTransaction(outer, async (context) => {
    let sheet = blankSheet(definition);
    const { outcome: id, isRepeat } = await once(context, oneTime, async () => {
      if (seen) sheet = await loadUnchanged(context, definition, seen);
      else if (definition.kind === "single") await refuseSecond(context, definition);
      if (view) sheet.view = view;
      await submit(enteringOf(context, sheet), submission);
      await keepFiles(context, sheet);
      refuseIfInvalid(sheet);
      await takeNumbers(context, sheet);
      const { id } = await writeSheet(context, sheet);
      sheet.view = { ...sheet.view, fixed: undefined };
      return id;
    });
    return isRepeat ? { ...(await loadSheet(context, definition, id)), ...(view && { view }) } : sheet;
  });
}

export async function idOfSingle(context: Context, definition: Definition): Promise<number | undefined> {
  const row = await rowsIn(context, definition).select("t.id").executeTakeFirst();
  return row && Number(row.id);
}

async function refuseSecond(context: Context, definition: Definition): Promise<void> {
  if (await idOfSingle(context, definition)) throw refusal(409, "record.single", {}, definition.name);
}
