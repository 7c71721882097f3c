import type { VNode } from "preact";
import { Carry } from "../../views/form/form.tsx";
import { contentOf, Patches } from "../../views/form/patches.tsx";
import { Command } from "../../views/kit/command.tsx";
import { Notice } from "../../views/kit/notice.tsx";
import { listUrl, recordUrl } from "../../views/links.ts";
import { RecordHeader, titleOf } from "../../views/record.tsx";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { isDynamic } from "../forms/field-state.ts";
import { singularOf } from "../forms/labels.ts";
import type { Posted } from "../forms/protocol.ts";
import { Refusal, refusal } from "../forms/refusal.ts";
import { blankSheet, type Sheet } from "../forms/sheet.ts";
import { positionOf } from "../records/navigate.ts";
import { removeSheet } from "../records/remove.ts";
import { saveSheet } from "../records/save.ts";
import { refOf } from "../records/select.ts";
import { pages } from "./pages.ts";
import { definitionNamed } from "./parameters.ts";
import { actionBody, seenIn, submissionIn } from "./posted.ts";
import type { Site } from "./site.tsx";

type Action = (context: Context, definition: Definition, posted: Posted & { key: string }) => Promise<VNode>;

/** The cells that differ from what was posted. The form stays in place, so typing can go on during a save. */
function differences(context: Context, posted: Posted, sheet: Sheet): VNode {
  const texts = new Map([
    [undefined, posted.head],
    ...posted.lines.map(({ key, texts }) => [key, texts] as const),
  ]);
  return (
    <Patches
      id={posted.form}
      sheet={sheet}
      hasNewContent={(row, cell) =>
        !!cell.problem || contentOf(context, cell).text !== texts.get(row.key)?.[cell.name]
      }
      hasNewState={(_, { field }) => !!field.newOnly || isDynamic(field)}
    />
  );
}

function done({ t }: Context, message: string, sheet: Sheet): VNode {
  const text = t(message, { label: singularOf(t, sheet.definition), key: refOf(sheet).code });
  return <Notice tone="success">{text.replace("  ", " ")}</Notice>;
}

const save: Action = async (context, definition, { key, ...posted }) => {
  const options = { seen: seenIn(posted), oneTime: { key, request: JSON.stringify(posted) } };
  const sheet = await saveSheet(context, definition, submissionIn(posted), options);
  const url =
    definition.kind === "single" ? listUrl(definition) : recordUrl(definition, sheet.stored?.id ?? "new");
  return (
    <>
      {differences(context, posted, sheet)}
      <Carry id={posted.form} sheet={sheet} isUpdate />
      <RecordHeader sheet={sheet} position={await positionOf(context, sheet)} isUpdate />
      <Command name="relocate" url={url} title={titleOf(context.t, sheet)} />
      {done(context, "record.saved", sheet)}
    </>
  );
};

const remove: Action = async (context, definition, posted) => {
  const seen = seenIn(posted);
  if (!seen) throw refusal(404, "record.notFound");
  return (
    <>
      {done(context, "record.deleted", await removeSheet(context, definition, seen.id, seen.version))}
      <Command name="visit" url={listUrl(definition)} />
    </>
  );
};

const actions = new Map(Object.entries({ save, delete: remove }));

export function actionRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/action/:action",
    async ({ context, params, body, set }) => {
      const definition = definitionNamed(site, params.form);
      const action = actions.get(params.action);
      if (!action) throw refusal(404, "request.notFound");
      try {
        return await action(context, definition, body);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        set.status = error.status;
        if (error.sheet) return differences(context, body, error.sheet);
        const sheet = { ...blankSheet(definition), problems: [...error.problems] };
        return <Patches id={body.form} sheet={sheet} hasNewContent={() => false} hasNewState={() => false} />;
      }
    },
    { body: actionBody },
  );
}
