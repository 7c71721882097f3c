import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { inTransaction } from "../db/transaction.ts";
import { keepFiles } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { DRAFT, isNew, SAVED } from "../forms/definition/life-cycle.ts";
import type { Entering } from "../forms/entering.ts";
import { notify } from "../forms/notify.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { blankSheet, problemsOf, type Sheet } from "../forms/sheet.ts";
import { enterSubmission, type Submission } from "../forms/submission.ts";
import { validateSheet } from "../forms/validation.ts";
import type { View } from "../forms/view.ts";
import { change, dateOf, loadForChange, type Seen } from "./changing.ts";
import { setAside, takeUp } from "./drafts.ts";
import { lookAhead } from "./look-ahead.ts";
import { takeNumbers, waitingDatesOf, withNumbersGivenBack } from "./numbers.ts";
import { claim, type OneTimeKey, settle } from "./one-time-keys.ts";
import { closedMonthsFor } from "./periods.ts";
import { enteringOf, loadSheet } from "./read.ts";
import { rowsIn } from "./select.ts";
import { writeSheet } from "./write.ts";

interface SaveOptions {
  /** Absent for a new record. */
  readonly seen?: Seen;
  readonly oneTime?: OneTimeKey;
  readonly view?: View;
  /** Stores a document as it is, unvalidated and without a number. */
  readonly asDraft?: boolean;
  readonly isImport?: boolean;
  /** The record that this is a copy of, and whether it takes that one's place. */
  readonly original?: { readonly id: number; readonly isAmended?: boolean };
}

/** Adds or changes a record, in one transaction. Every way of writing one leads here. */
export function saveSheet(
  outer: Context,
  declared: Definition,
  submission: Submission,
  options: SaveOptions = {},
): Promise<Sheet> {
  const { seen, oneTime, view } = options;
  const definition = definitionFor(outer, declared);
  authorize(outer, definition, seen ? "edit" : "add");
  return inTransaction(outer, async (context) => {
    const fresh = enteringOf(context, blankSheet(definition));
    // These leave together.
    const [repeated, closed] = await Promise.all([
      claim<number>(context, oneTime),
      closedMonthsFor(context, definition),
      !seen && !context.batch && lookAhead(fresh, [submission]),
    ]);
    if (repeated !== undefined)
      return { ...(await loadSheet(context, definition, repeated)), ...(view && { view }) };
    if (!seen && definition.kind === "single") await refuseSecond(context, definition);
    const entering = seen ? enteringOf(context, await loadForChange(context, definition, seen)) : fresh;
    const { sheet } = entering;
    if (view) sheet.view = view;
    await store(entering, submission, options, closed);
    sheet.view = { ...sheet.view, fixed: undefined };
    await settle(context, oneTime, sheet.stored?.id);
    return sheet;
  });
}

async function store(
  entering: Entering,
  submission: Submission,
  { asDraft, original, isImport }: SaveOptions,
  closed: readonly string[],
): Promise<void> {
  const { context, sheet } = entering;
  const { definition, stored } = sheet;
  if (asDraft && (definition.kind !== "document" || !isNew(stored)))
    throw refusal(409, "state.noDraft", {}, definition.name);
  // A draft is not in the books yet, so it can be moved out of a month that has closed.
  const earlierDate = isNew(stored) ? undefined : dateOf(sheet);
  await enterSubmission(entering, submission);
  if (original) await notify(entering, "copied", { original: original.id });
  if (!asDraft) await validateSheet(entering);
  if (isImport && problemsOf(sheet).length === 0) await notify(entering, "importing", {});
  await keepFiles(context, sheet);
  const unfinished = asDraft ? setAside(sheet, context) : undefined;
  refuseIfInvalid(sheet);

  const action = original ? (original.isAmended ? "amend" : "copy") : asDraft ? "draft" : "save";
  const state = asDraft ? DRAFT : isNew(stored) ? SAVED : stored?.state;
  const write = async (): Promise<void> => {
    if (!asDraft) await takeNumbers(context, sheet);
    await writeSheet(context, sheet, {
      state,
      unfinished,
      amends: original?.isAmended ? original.id : undefined,
    });
  };
  const dates = [earlierDate, dateOf(sheet), ...(isNew(stored) ? waitingDatesOf(sheet) : [])];
  await withNumbersGivenBack(sheet, () => change(entering, action, write, dates, closed));
  if (unfinished) takeUp(sheet, unfinished);
  if (!isImport) return;
  await notify(entering, "imported", {});
  refuseIfInvalid(sheet);
}

export async function idOfSingle(context: Context, definition: Definition): Promise<number | undefined> {
  const row = await rowsIn(context, definition).select("t.id").executeTakeFirst();
  return row && Number(row.id);
}

async function refuseSecond(context: Context, definition: Definition): Promise<void> {
  if (await idOfSingle(context, definition)) throw refusal(409, "record.single", {}, definition.name);
}
