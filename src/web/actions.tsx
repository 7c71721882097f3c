import type { ComponentChildren } from "preact";
import { Answer, Differences } from "../../views/form/answer.tsx";
import { assumePosted } from "../forms/change.ts";
import { loadChoices } from "../forms/choices.ts";
import type { Context } from "../forms/context.ts";
import type { Entering } from "../forms/entering.ts";
import { fixValues, isUntyped } from "../forms/fixed.ts";
import { notify } from "../forms/notify.ts";
import type { PostedAction } from "../forms/protocol.ts";
import { Refusal, refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { type Sheet, valuesOf } from "../forms/sheet.ts";
import { enterSubmission } from "../forms/submission.ts";
import type { OneTimeKey } from "../records/one-time-keys.ts";
import { enteringOf, loadSheet } from "../records/read.ts";
import { submitSheet } from "../records/submit.ts";
import { pages } from "./pages.ts";
import { actionBody, postedSheet, submissionIn } from "./posted.ts";
import { recordActions } from "./record-actions.tsx";
import type { Site } from "./site.tsx";

/** `carried` is an empty sheet that knows its view, and which version of which record the page shows. */
export type Action = (context: Context, carried: Sheet, posted: PostedAction) => Promise<ComponentChildren>;

export function oneTimeKeyIn({ key, ...posted }: PostedAction): OneTimeKey {
  return { key, request: JSON.stringify(posted) };
}

export function refuseIfHeld({ view }: Sheet): void {
  if (view.lock) throw refusal(403, "form.locked");
  if (view.isBlank) throw refusal(409, "form.unfilled");
}

const submit: Action = async (context, sheet, posted) => {
  refuseIfHeld(sheet);
  if (await submitSheet(context, sheet, submissionIn(posted), oneTimeKeyIn(posted))) {
    return <Differences posted={posted} sheet={sheet} />;
  }
  return <Answer posted={posted} sheet={sheet} />;
};

/** The form as it stands, for listeners. Only a locked form that is not stored has to be taken on trust. */
async function enteringFor(context: Context, carried: Sheet, posted: PostedAction): Promise<Entering> {
  const { definition, stored, view } = carried;
  const sheet = stored ? { ...(await loadSheet(context, definition, stored.id)), stored, view } : carried;
  const entering = enteringOf(context, sheet);
  if (!view.lock) await enterSubmission(entering, submissionIn(posted));
  else if (!stored) await assumePosted(entering, posted);
  return entering;
}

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
    if (name === "closed") await notify(entering, "closed", {});
    else if (posted.dialog) await notify(entering, "dialogReturned", { value: undefined, ...posted.dialog });
    else await notify(entering, "action", { name, selected });
    fixValues(entering, isUntyped);
    await loadChoices(sheet, context);
    refuseIfInvalid(sheet);
    for (const [index, cell] of earlier.entries())
      if (cell.unreadable !== undefined) cell.problem = problems[index];
    return <Differences posted={posted} sheet={sheet} />;
  };
}

function actionNamed({ definition }: Sheet, name: string): Action {
  const known = definition.kind === "form" ? new Map([["submit", submit]]) : recordActions;
  return known.get(name) ?? listening(name);
}

export function actionRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/action/:action",
    async ({ context, params, body, set }) => {
      const carried = postedSheet(site, context, params.form, body);
      try {
        return <>{await actionNamed(carried, params.action)(context, carried, body)}</>;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        set.status = error.status;
        // What was refused may be another record, which a listener tried to save.
        const isOwn = error.sheet?.view === carried.view;
        if (error.sheet && isOwn)
          return <Differences posted={body} sheet={{ ...error.sheet, stored: carried.stored }} />;
        return (
          <Answer
            posted={body}
            sheet={{ ...postedSheet(site, context, params.form, body), problems: [...error.problems] }}
          />
        );
      }
    },
    { body: actionBody },
  );
}
