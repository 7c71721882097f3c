import type { VNode } from "preact";
import { Answer, Differences } from "../../../views/form/answer.tsx";
import { drawn } from "../../../views/kit/drawn.ts";
import { WrongMonthDialog } from "../../../views/record/dialogs.tsx";
import type { Context } from "../../forms/context.ts";
import type { PostedAction } from "../../forms/protocol.ts";
import { Refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { submissionIn } from "../../forms/submission.ts";
import { oneTimeKeyIn, refuseIfHeld, tellListeners } from "../../records/acting.ts";
import { submitSheet } from "../../records/submit.ts";
import { pages } from "../pages.ts";
import { actionBody, postedSheet } from "../posted.ts";
import type { Site } from "../site.tsx";
import { htmlOf } from "../site.tsx";
import type { Action } from "./record-actions.tsx";
import { conflictIn, recordAction } from "./record-actions.tsx";

const submit: Action = async (context, sheet, posted) => {
  refuseIfHeld(sheet);
  if (await submitSheet(context, sheet, submissionIn(posted), oneTimeKeyIn(posted))) {
    return <Differences posted={posted} sheet={sheet} />;
  }
  return <Answer posted={posted} sheet={sheet} />;
};

function listening(name: string): Action {
  return async (context, carried, posted) => (
    <Differences posted={posted} sheet={await tellListeners(context, carried, name, posted)} />
  );
}

/** A dialog's answer is the action that it was opened for, if the framework has one of that name. */
function actionFor(sheet: Sheet, name: string, { dialog }: PostedAction): Action {
  if (sheet.definition.kind === "form") return name === "submit" ? submit : listening(name);
  const own = recordAction(sheet, dialog?.name ?? name);
  if (own && dialog && dialog.result !== "ok") return async () => null;
  return own ?? listening(name);
}

function isInOtherMonth({ formats }: Context, { view }: Sheet): boolean {
  return view.workingDate !== undefined && view.workingDate.slice(0, 7) !== formats.workingDate.slice(0, 7);
}

export function actionRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/action/:action",
    async ({ context, params, body, set, request }) => {
      const fresh = (): Sheet => postedSheet(site, context, params.form, body);
      const carried = fresh();
      const isWithdrawal = /^(closed|frame-)/.test(params.action) || body.dialog?.result === "cancel";
      if (isInOtherMonth(context, carried) && !isWithdrawal) {
        set.status = 461;
        return <WrongMonthDialog openedUnder={carried.view.workingDate ?? ""} />;
      }
      try {
        const draw = (view: VNode): VNode => drawn(htmlOf(site, request, view));
        return <>{await actionFor(carried, params.action, body)(context, carried, body, draw)}</>;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        set.status = error.status;
        // What was refused may be another record, such as a copy or one that a listener tried to save.
        if (error.sheet?.view === carried.view)
          return <Differences posted={body} sheet={{ ...error.sheet, stored: carried.stored }} />;
        return (
          <>
            <Answer posted={body} sheet={{ ...fresh(), problems: [...error.problems] }} />
            {params.action === "submit" && (await conflictIn(error, context, fresh(), body))}
          </>
        );
      }
    },
    { body: actionBody },
  );
}
