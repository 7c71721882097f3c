import type { VNode } from "preact";
import { Differences } from "../../views/form/answer.tsx";
import { Notice } from "../../views/kit/notice.tsx";
import { Steps } from "../../views/kit/run.tsx";
import { listUrl, recordUrl } from "../../views/links.ts";
import { RecordHeader, titleOf } from "../../views/record.tsx";
import type { Context } from "../forms/context.ts";
import { singularOf } from "../forms/labels.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { positionOf } from "../records/navigate.ts";
import { removeSheet } from "../records/remove.ts";
import { saveSheet } from "../records/save.ts";
import { refOf } from "../records/select.ts";
import { type Action, oneTimeKeyIn, refuseIfHeld } from "./actions.tsx";
import { submissionIn } from "./posted.ts";

function done({ t }: Context, message: string, sheet: Sheet): VNode {
  const text = t(message, { label: singularOf(t, sheet.definition), key: refOf(sheet).code });
  return <Notice tone="success">{text.replace("  ", " ")}</Notice>;
}

const save: Action = async (context, carried, posted) => {
  refuseIfHeld(carried);
  const { definition, stored: seen, view } = carried;
  const sheet = await saveSheet(context, definition, submissionIn(posted), {
    seen,
    view,
    oneTime: oneTimeKeyIn(posted),
  });
  const url =
    definition.kind === "single" ? listUrl(definition) : recordUrl(definition, sheet.stored?.id ?? "new");
  return (
    <>
      <Differences posted={posted} sheet={sheet} />
      {view.isScreen && <RecordHeader sheet={sheet} position={await positionOf(context, sheet)} isUpdate />}
      {view.isScreen && <Steps steps={[{ relocate: url, title: titleOf(context.t, sheet) }]} />}
      {done(context, "record.saved", sheet)}
    </>
  );
};

const remove: Action = async (context, carried) => {
  refuseIfHeld(carried);
  const { definition, stored, view } = carried;
  if (!stored) throw refusal(404, "record.notFound");
  return (
    <>
      {done(context, "record.deleted", await removeSheet(context, definition, stored.id, stored.version))}
      {view.isScreen && <Steps steps={[{ visit: listUrl(definition) }]} />}
    </>
  );
};

export const recordActions: ReadonlyMap<string, Action> = new Map(
  Object.entries({ submit: save, delete: remove }),
);
