import { inTransaction } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { CANCELLED } from "../forms/definition/life-cycle.ts";
import type { Input } from "../forms/entering.ts";
import { refusal } from "../forms/refusal.ts";
import type { Cell, Row, Sheet } from "../forms/sheet.ts";
import type { Inputs, Submission } from "../forms/submission.ts";
import { loadForChange, type Seen } from "./changing.ts";
import type { OneTimeKey } from "./one-time-keys.ts";
import { readSheet } from "./read.ts";
import { saveSheet } from "./save.ts";
import { rowsIn } from "./select.ts";

/** The cells that a copy or a template takes along. */
export function copiedCells(row: Row): Cell[] {
  return [...row.cells.values()].filter(
    ({ field }) =>
      field.copy !== false &&
      !field.unique &&
      !field.computed &&
      !field.withheld &&
      field.control !== "password",
  );
}

function submissionFrom(sheet: Sheet, changes: Inputs): Submission {
  const inputsOf = (row: Row): [string, Input][] =>
    copiedCells(row).map(({ name, value, unreadable }) => [
      name,
      unreadable === undefined ? { given: value } : { shown: unreadable },
    ]);
  return {
    head: new Map([...inputsOf(sheet.head), ...changes]),
    lines: sheet.lines.map((line) => ({ key: line.key ?? "", inputs: new Map(inputsOf(line)) })),
  };
}

/** Saves a sheet as a new record, with some head fields changed. */
export function copySheet(
  context: Context,
  sheet: Sheet,
  changes: Inputs,
  oneTime?: OneTimeKey,
): Promise<Sheet> {
  return saveSheet(context, sheet.definition, submissionFrom(sheet, changes), {
    original: { id: sheet.stored?.id ?? 0 },
    oneTime,
  });
}

/** The id of the document that amends this one. */
export async function amendmentOf(
  context: Context,
  definition: Definition,
  id: number,
): Promise<number | undefined> {
  const row = await rowsIn(context, definition)
    .select("t.id")
    .where("t.amends_id", "=", id)
    .executeTakeFirst();
  return row && Number(row.id);
}

/** Starts a draft in the place of a cancelled document, linked to it. */
export function amendSheet(
  outer: Context,
  definition: Definition,
  seen: Seen,
  oneTime?: OneTimeKey,
): Promise<Sheet> {
  return inTransaction(outer, async (context) => {
    const original = await readSheet(context, definition, seen.id);
    await loadForChange(context, definition, seen, (stored) => stored?.state === CANCELLED);
    if (await amendmentOf(context, definition, seen.id))
      throw refusal(409, "state.amended", {}, definition.name);
    const options = { original: { id: seen.id, isAmended: true }, asDraft: true, oneTime };
    return saveSheet(context, definition, submissionFrom(original, new Map()), options);
  });
}
