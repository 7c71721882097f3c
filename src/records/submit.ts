import { inTransaction } from "../db/transaction.ts";
import { keepFiles } from "../files/files.ts";
import type { Context } from "../forms/context.ts";
import { notify } from "../forms/notify.ts";
import { refuseIfInvalid } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import type { InternalStep } from "../forms/steps.ts";
import { type Submission, submit } from "../forms/submission.ts";
import { claim, type OneTimeKey, settle } from "./one-time-keys.ts";
import { enteringOf } from "./read.ts";

/** Submits a form that is not stored to its listeners. Returns false for a repeat, which only gets the steps again. */
export function submitSheet(
  outer: Context,
  sheet: Sheet,
  submission: Submission,
  oneTime?: OneTimeKey,
): Promise<boolean> {
  return inTransaction(outer, async (context) => {
    const earlier = await claim<InternalStep[]>(context, oneTime);
    if (earlier) {
      sheet.reply.steps.push(...earlier);
      return false;
    }
    const entering = enteringOf(context, sheet);
    await submit(entering, submission);
    await keepFiles(context, sheet);
    refuseIfInvalid(sheet);
    await notify(entering, "submit", {});
    refuseIfInvalid(sheet);
    await settle(context, oneTime, sheet.reply.steps);
    return true;
  });
}
