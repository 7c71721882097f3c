import type { Context } from "../forms/context.ts";
import { type Definition, SetupError } from "../forms/definition/definition.ts";
import { stateLabelOf } from "../forms/definition/labels.ts";
import { isEditable } from "../forms/definition/life-cycle.ts";
import type { Entering } from "../forms/entering.ts";
import { notify, wrapped } from "../forms/notify.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { cellOf, type Sheet, type Stored } from "../forms/sheet.ts";
import { remember } from "./history.ts";
import { refuseIfLeased } from "./leases.ts";
import { closedMonthsFor, refuseIfClosed } from "./periods.ts";
import { loadSheet } from "./read.ts";

// What every change of a record goes through, whichever action it is and whoever asks.

/** A stored record as its editor last saw it. Without a version, whatever it holds now is meant. */
export interface Seen {
  readonly id: number;
  readonly version?: number;
}

export function dateOf({ definition, head }: Sheet): unknown {
  return definition.date && cellOf(head, definition.date).value;
}

/** Locks a record, unless it is in the wrong state, someone else is editing it, or has changed it first. */
export async function loadForChange(
  context: Context,
  definition: Definition,
  { id, version }: Seen,
  isAllowed = (stored: Stored | undefined): boolean => isEditable(definition, stored),
): Promise<Sheet> {
  const sheet = await loadSheet(context, definition, id, true);
  if (!isAllowed(sheet.stored)) {
    throw refusal(
      409,
      "state.wrong",
      { state: stateLabelOf(context.t, sheet.stored?.state ?? "").toLowerCase() },
      definition.name,
    );
  }
  await refuseIfLeased(context, definition, id);
  if (version !== undefined && sheet.stored?.version !== version)
    throw refusal(409, "record.stale", {}, definition.name);
  return sheet;
}

/** Runs an action between its hooks, either of which can refuse it. */
export async function betweenHooks(
  entering: Entering,
  action: string,
  work: () => Promise<unknown>,
): Promise<void> {
  await notify(entering, "before", { action });
  refuseIfInvalid(entering.sheet);
  const hasRun = await wrapped(entering, action, () => {
    refuseIfInvalid(entering.sheet);
    return work();
  });
  refuseIfInvalid(entering.sheet);
  if (!hasRun) throw new SetupError(`A wrapper of "${action}" must call proceed, or reject.`);
  await notify(entering, "after", { action });
  refuseIfInvalid(entering.sheet);
}

/** The same for an action that writes. It must be in an open period, and goes into the history. */
export function change(
  entering: Entering,
  action: string,
  write: () => Promise<unknown>,
  otherDates?: readonly unknown[],
  closedMonths?: readonly string[],
): Promise<void> {
  const { context, sheet } = entering;
  return betweenHooks(entering, action, async () => {
    const closed = closedMonths ?? (await closedMonthsFor(context, sheet.definition));
    refuseIfClosed(context, sheet.definition, otherDates ?? [dateOf(sheet)], closed);
    await write();
    await remember(context, sheet, action);
  });
}
