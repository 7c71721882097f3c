import type { ComponentChildren } from "preact";
import { assumePosted } from "../../forms/change.ts";
import type { Context } from "../../forms/context.ts";
import type { Entering } from "../../forms/entering.ts";
import type { PostedAction } from "../../forms/protocol.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { enterSubmission } from "../../forms/submission.ts";
import type { OneTimeKey } from "../../records/one-time-keys.ts";
import { enteringOf, loadSheet } from "../../records/read.ts";
import { submissionIn } from "../posted.ts";

/** `carried` is an empty sheet that knows its view, and which version of which record the page shows. */
export type Action = (context: Context, carried: Sheet, posted: PostedAction) => Promise<ComponentChildren>;

export function oneTimeKeyIn({ key, ...posted }: PostedAction): OneTimeKey {
  return { key, request: JSON.stringify(posted) };
}

export function refuseIfHeld({ view }: Sheet): void {
  if (view.lock) throw refusal(403, "form.locked");
  if (view.isBlank) throw refusal(409, "form.unfilled");
}

/** The form as it stands, for listeners. Only a locked form that is not stored has to be taken on trust. */
export async function enteringFor(context: Context, carried: Sheet, posted: PostedAction): Promise<Entering> {
  const { definition, stored, view } = carried;
  const sheet = stored ? { ...(await loadSheet(context, definition, stored.id)), stored, view } : carried;
  const entering = enteringOf(context, sheet);
  if (!view.lock) await enterSubmission(entering, submissionIn(posted));
  else if (!stored) await assumePosted(entering, posted);
  return entering;
}
