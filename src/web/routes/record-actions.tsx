import type { ComponentChildren, VNode } from "preact";
import { Answer, Differences } from "../../../views/form/answer.tsx";
import { Notice } from "../../../views/kit/notice.tsx";
import { Steps } from "../../../views/kit/run.tsx";
import { ConflictDialog } from "../../../views/record/dialogs.tsx";
import { RecordHeader, titleOf, urlOf } from "../../../views/record/screen.tsx";
import { useSignedIn } from "../../../views/viewer.tsx";
import { inTransaction, sendAhead } from "../../db/transaction.ts";
import { changesBetween } from "../../forms/changes.ts";
import type { Context } from "../../forms/context.ts";
import { doneLabelOf, singularOf } from "../../forms/definition/labels.ts";
import { promptsOf } from "../../forms/definition/prompts.ts";
import type { Input } from "../../forms/entering.ts";
import { plainOf } from "../../forms/plain.ts";
import type { Posted, PostedAction } from "../../forms/protocol.ts";
import { type Refusal, refusal } from "../../forms/refusal.ts";
import type { Sheet, Stored } from "../../forms/sheet.ts";
import { submissionIn } from "../../forms/submission.ts";
import { listUrl } from "../../forms/urls.ts";
import { enteringFor, oneTimeKeyIn, refuseIfHeld } from "../../records/acting.ts";
import { amendSheet, copySheet } from "../../records/copy.ts";
import { historyOf } from "../../records/history.ts";
import { tryLease } from "../../records/leases.ts";
import { readSheet } from "../../records/read.ts";
import { dropRecovery } from "../../records/recovery.ts";
import { removeSheet } from "../../records/remove.ts";
import { saveSheet } from "../../records/save.ts";
import { refOf } from "../../records/select.ts";
import { saveTemplate } from "../../records/templates.ts";
import { issueSheet, renameSheet, transitionSheet } from "../../records/transitions.ts";
import { isStorable } from "../../values/text.ts";
import { wholeNumber } from "../parameters.ts";

/** `carried` is an empty sheet that knows its view, and which version of which record the page shows. */
export type Action = (
  context: Context,
  carried: Sheet,
  posted: PostedAction,
  draw: (view: VNode) => VNode,
) => Promise<ComponentChildren>;

function done({ t }: Context, action: string, sheet: Sheet): VNode {
  const { definition } = sheet;
  const name = `${singularOf(t, definition)} ${refOf(sheet).code}`.trim();
  return (
    <Notice tone="success">
      {t("record.done", {
        name,
        done: doneLabelOf(t, definition, action).toLowerCase(),
      })}
    </Notice>
  );
}

/** Says what was done, and shows the outcome in the form's place. */
function reopening(
  context: Context,
  action: string,
  carried: Sheet,
  outcome: Sheet,
  url = urlOf(outcome),
): VNode {
  return (
    <>
      {done(context, action, outcome)}
      {outcome.reply.fragments as VNode[]}
      <Steps steps={[...outcome.reply.steps, ...(carried.view.page ? [{ visit: url }] : [])]} />
    </>
  );
}

function storedIn({ stored }: Sheet): Stored {
  if (!stored) throw refusal(409, "record.saveFirst");
  return stored;
}

/** A text that the action's dialog asked for. */
function answerIn({ dialog }: PostedAction, name = ""): { shown: string } {
  const text = Object(dialog?.value)[name];
  return { shown: typeof text === "string" ? text : "" };
}

function Saved({ posted, sheet, action }: { posted: Posted; sheet: Sheet; action: string }): VNode {
  const context = useSignedIn();
  const { page } = sheet.view;
  return (
    <>
      <Differences posted={posted} sheet={sheet} />
      {page && <RecordHeader sheet={sheet} />}
      {page && <Steps steps={[{ relocate: urlOf(sheet), title: titleOf(context.t, sheet) }]} />}
      {done(context, action, sheet)}
    </>
  );
}

function saving(asDraft: boolean): Action {
  return async (outer, carried, posted, draw) => {
    refuseIfHeld(carried);
    const { definition, stored: seen, view } = carried;
    async function store(context: Context): Promise<Sheet> {
      const saved = await saveSheet(context, definition, submissionIn(posted), {
        seen,
        view,
        asDraft,
        oneTime: oneTimeKeyIn(posted),
      });
      if (view.page) await sendAhead(context.db, dropRecovery(context, view.page));
      // A new record stays with its author.
      if (view.page && !seen)
        await sendAhead(context.db, tryLease(context, definition, storedIn(saved).id, view.page));
      return saved;
    }
    let answer: VNode | undefined;
    await inTransaction(outer, store, (sheet) => {
      answer = draw(<Saved posted={posted} sheet={sheet} action={asDraft ? "draft" : "save"} />);
    });
    return answer;
  };
}

const actions: Readonly<Record<string, Action>> = {
  submit: saving(false),
  draft: saving(true),

  async delete(context, carried) {
    const { id, version } = storedIn(carried);
    // A record's own screen is also locked for someone who may delete it but not edit it.
    if (!carried.view.page) refuseIfHeld(carried);
    const removed = await removeSheet(context, carried.definition, id, { version });
    return reopening(context, "delete", carried, removed, listUrl(carried.definition));
  },

  async copy(context, carried, posted) {
    const { definition } = carried;
    const asked = Object.keys(promptsOf(definition.origin ?? definition).copy?.fields ?? {});
    const changes = new Map(asked.map((name): [string, Input] => [name, answerIn(posted, name)]));
    const { sheet } = await enteringFor(context, carried, posted);
    return reopening(
      context,
      "copy",
      carried,
      await copySheet(context, sheet, changes, oneTimeKeyIn(posted)),
    );
  },

  async template(context, carried, posted) {
    const name = answerIn(posted, "name").shown.trim().slice(0, 60);
    if (!name || !isStorable(name)) throw refusal(422, "rule.required");
    const { sheet } = await enteringFor(context, carried, posted);
    for (const row of [sheet.head, ...sheet.lines])
      for (const cell of row.cells.values()) cell.problem = undefined;
    await saveTemplate(context, sheet, name);
    return <Notice tone="success">{context.t("template.saved", { name })}</Notice>;
  },

  rename: async (context, carried, posted) => {
    refuseIfHeld(carried);
    return reopening(
      context,
      "rename",
      carried,
      await renameSheet(
        context,
        carried.definition,
        storedIn(carried),
        answerIn(posted, carried.definition.key),
      ),
    );
  },

  issue: async (context, carried, posted) =>
    reopening(
      context,
      "issue",
      carried,
      await issueSheet(context, carried.definition, storedIn(carried), answerIn(posted, "date")),
    ),

  amend: async (context, carried) =>
    reopening(context, "amend", carried, await amendSheet(context, carried.definition, storedIn(carried))),

  /** The user has seen the other version, and wants the next save to replace it. */
  overrule: async (_, carried, posted) => {
    const stored = storedIn(carried);
    return (
      <Answer
        posted={posted}
        sheet={{
          ...carried,
          stored: { ...stored, version: wholeNumber(posted.dialog?.value) ?? stored.version },
        }}
      />
    );
  },
};

export function recordAction({ definition }: Sheet, name: string): Action | undefined {
  if (Object.hasOwn(actions, name)) return actions[name];
  if (!Object.hasOwn(definition.transitions, name)) return undefined;
  return async (context, carried) =>
    reopening(context, name, carried, await transitionSheet(context, definition, name, storedIn(carried)));
}

/** If a save was refused because someone else saved first, this shows the two versions side by side. */
export async function conflictIn(
  error: Refusal,
  context: Context,
  carried: Sheet,
  posted: PostedAction,
): Promise<VNode | undefined> {
  if (error.problems[0]?.code !== "record.stale" || carried.view.lock) return undefined;
  const { definition } = carried;
  const theirs = await readSheet(context, definition, storedIn(carried).id);
  const mine = (await enteringFor(context, carried, posted)).sheet;
  const [last] = await historyOf(context, definition, storedIn(carried).id, 1);
  const changes = changesBetween(
    definition,
    plainOf(theirs, context.formats),
    plainOf(mine, context.formats),
    context.formats,
  );
  return (
    <ConflictDialog
      definition={definition}
      form={posted.form}
      theirs={storedIn(theirs)}
      user={last?.user ?? ""}
      changes={changes}
    />
  );
}
