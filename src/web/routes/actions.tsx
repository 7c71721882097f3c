import { Answer, Differences } from "../../../views/form/answer.tsx";
import { WrongMonthDialog } from "../../../views/record/dialogs.tsx";
import { loadChoices } from "../../forms/choices.ts";
import type { Context } from "../../forms/context.ts";
import { FRAME_EVENTS } from "../../forms/definition/listeners.ts";
import { fixValues, isUntyped } from "../../forms/fixed.ts";
import { notify, wrapped } from "../../forms/notify.ts";
import type { PostedAction } from "../../forms/protocol.ts";
import { Refusal, refuseIfInvalid } from "../../forms/refusal.ts";
import { type Sheet, valuesOf } from "../../forms/sheet.ts";
import { submitSheet } from "../../records/submit.ts";
import { pages } from "../pages.ts";
import { actionBody, postedSheet, submissionIn } from "../posted.ts";
import type { Site } from "../site.tsx";
import { type Action, enteringFor, oneTimeKeyIn, refuseIfHeld } from "./acting.ts";
import { conflictIn, recordAction } from "./record-actions.tsx";

const submit: Action = async (context, sheet, posted) => {
  refuseIfHeld(sheet);
  if (await submitSheet(context, sheet, submissionIn(posted), oneTimeKeyIn(posted))) {
    return <Differences posted={posted} sheet={sheet} />;
  }
  return <Answer posted={posted} sheet={sheet} />;
};

function listening(name: string): Action {
  return async (context, carried, posted) => {
    const entering = await enteringFor(context, carried, posted);
    const { sheet } = entering;
    // The form may well be unfinished. Only what a listener rejects counts against the action.
    const earlier = [sheet.head, ...sheet.lines].flatMap((row) =>
      [...row.cells.values()].filter((cell) => cell.problem),
    );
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
    return <Differences posted={posted} sheet={sheet} />;
  };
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
    async ({ context, params, body, set }) => {
      const fresh = (): Sheet => postedSheet(site, context, params.form, body);
      const carried = fresh();
      const isWithdrawal = /^(closed|frame-)/.test(params.action) || body.dialog?.result === "cancel";
      if (isInOtherMonth(context, carried) && !isWithdrawal) {
        set.status = 461;
        return <WrongMonthDialog openedUnder={carried.view.workingDate ?? ""} />;
      }
      try {
        return <>{await actionFor(carried, params.action, body)(context, carried, body)}</>;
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
