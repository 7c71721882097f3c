import { assumePosted } from "../forms/change.ts";
import { loadChoices } from "../forms/choices.ts";
import type { Context } from "../forms/context.ts";
import { FRAME_EVENTS } from "../forms/definition/listeners.ts";
import type { Entering } from "../forms/entering.ts";
import { fixValues, isUntyped } from "../forms/fixed.ts";
import { notify, wrapped } from "../forms/notify.ts";
import type { Posted, PostedAction } from "../forms/protocol.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { rowsOf, type Sheet, valuesOf } from "../forms/sheet.ts";
import { enterSubmission, submissionIn } from "../forms/submission.ts";
import type { OneTimeKey } from "./one-time-keys.ts";
import { enteringOf, loadSheet } from "./read.ts";

// Acting on an open form. `carried` is an empty sheet that knows its view, and which version of which record it shows.

export function oneTimeKeyIn({ key, ...posted }: PostedAction): OneTimeKey {
  return { key, request: JSON.stringify(posted) };
}

export function refuseIfHeld({ view }: Sheet): void {
  if (view.lock) throw refusal(403, "form.locked");
  if (view.isBlank) throw refusal(409, "form.unfilled");
}

/** The form as it stands, for listeners. Only a locked form that is not stored has to be taken on trust. */
export async function enteringFor(context: Context, carried: Sheet, posted: Posted): Promise<Entering> {
  const { definition, stored, view } = carried;
  const sheet = stored ? { ...(await loadSheet(context, definition, stored.id)), stored, view } : carried;
  const entering = enteringOf(context, sheet);
  if (!view.lock) await enterSubmission(entering, submissionIn(posted));
  else if (!stored) await assumePosted(entering, posted);
  return entering;
}

/** Hands an action that the framework does not know to the form's listeners. */
export async function tellListeners(
  context: Context,
  carried: Sheet,
  name: string,
  posted: Omit<PostedAction, "key">,
): Promise<Sheet> {
  const entering = await enteringFor(context, carried, posted);
  const { sheet } = entering;
  // The form may well be unfinished. Only what a listener rejects counts against the action.
  const earlier = rowsOf(sheet).flatMap((row) => [...row.cells.values()].filter((cell) => cell.problem));
  const problems = earlier.map((cell) => cell.problem);
  for (const cell of earlier) cell.problem = undefined;
  const selected = sheet.lines.flatMap((line) =>
    line.key && posted.selected?.includes(line.key) ? { ...valuesOf(line), key: line.key } : [],
  );
  const frameEvent = FRAME_EVENTS.find((event) => name === `frame-${event}`);
  if (name === "closed") await notify(entering, "closed", {});
  else if (frameEvent) await notify(entering, "frame", { name: frameEvent });
  else if (posted.dialog) await notify(entering, "dialogReturned", { value: undefined, ...posted.dialog });
  else await wrapped(entering, name, () => notify(entering, "action", { name, selected }));
  fixValues(entering, isUntyped);
  await loadChoices(sheet, context);
  refuseIfInvalid(sheet);
  for (const [index, cell] of earlier.entries())
    if (cell.unreadable !== undefined) cell.problem = problems[index];
  return sheet;
}
