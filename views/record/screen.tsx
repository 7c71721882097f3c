import type { ComponentChildren, VNode } from "preact";
import type { Context } from "../../src/forms/context.ts";
import type { FrameParts } from "../../src/forms/definition/definition.ts";
import { singularOf, stateLabelOf } from "../../src/forms/definition/labels.ts";
import { DRAFT } from "../../src/forms/definition/life-cycle.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { listUrl, recordUrl, withQuery } from "../../src/forms/urls.ts";
import type { Translate } from "../../src/i18n/translate.ts";
import type { Opened } from "../../src/records/open.ts";
import { refOf } from "../../src/records/select.ts";
import { Extended } from "../extended.tsx";
import { Form } from "../form/form.tsx";
import { Link } from "../kit/link.tsx";
import { type HeaderProps, Screen, ScreenHeader } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { LeaseBanner } from "./banners.tsx";
import { Navigation } from "./navigation.tsx";
import { Toolbar } from "./toolbar.tsx";

export function titleOf(t: Translate, sheet: Sheet): string {
  const label = singularOf(t, sheet.definition);
  if (sheet.definition.kind === "single") return label;
  if (sheet.stored?.state === DRAFT) return t("record.draft", { label: label.toLowerCase() });
  return sheet.stored
    ? `${label} ${refOf(sheet).code}`.trim()
    : t("record.new", { label: label.toLowerCase() });
}

export function urlOf({ definition, stored }: Sheet): string {
  return definition.kind === "single" ? listUrl(definition) : recordUrl(definition, stored?.id ?? "new");
}

export function StateBadge({ state }: { state: string }): VNode {
  return <span class={`badge state-${state}`}>{stateLabelOf(useT(), state)}</span>;
}

/** A part of the frame as the definition has it: the usual one, its own, or none. */
function partOf(
  context: Context,
  { definition, stored }: Sheet,
  name: keyof FrameParts,
  usual: ComponentChildren,
): ComponentChildren {
  const own = definition.frame?.[name];
  return own === undefined ? usual : own && (own(context, stored?.id) as VNode);
}

function headerOf(context: Context, sheet: Sheet): HeaderProps {
  const { t } = context;
  const { definition, stored } = sheet;
  const heading = (
    <>
      {stored?.state && <StateBadge state={stored.state} />}
      {stored?.amends && <Link href={recordUrl(definition, stored.amends)}>{t("record.amends")}</Link>}
      <span class="badge unsaved">{t("record.unsaved")}</span>
      {definition.kind !== "single" && <Navigation sheet={sheet} />}
    </>
  );
  return {
    title: titleOf(t, sheet),
    heading,
    toolbar: partOf(context, sheet, "toolbar", <Toolbar sheet={sheet} />),
    company: partOf(context, sheet, "company", undefined),
  };
}

/** Replaces the header of a screen whose record has been saved. */
export function RecordHeader({ sheet }: { sheet: Sheet }): VNode {
  return (
    <Extended kind="frame" code={sheet.definition.name} record={sheet.stored?.id}>
      <ScreenHeader {...headerOf(useSignedIn(), sheet)} isUpdate />
    </Extended>
  );
}

export interface RecordScreenProps {
  readonly opened: Opened;
  /** The other user who is editing it. */
  readonly holder?: string;
  /** It holds work that was recovered, and is not saved. */
  readonly isRecovered?: boolean;
}

export function RecordScreen({ opened, holder, isRecovered }: RecordScreenProps): VNode {
  const context = useSignedIn();
  const { definition, sheet } = opened;
  const offer = withQuery(`${listUrl(definition)}/recovery`, { id: sheet.stored?.id, page: sheet.view.page });
  return (
    <Screen
      {...headerOf(context, sheet)}
      url={urlOf(sheet)}
      code={definition.name}
      record={sheet.stored?.id}
      search={partOf(context, sheet, "search", <aside id="search-pane" hidden />)}
      side={partOf(context, sheet, "side", <aside id="side" hidden />)}
    >
      <div id="banner" class="banner" role="status">
        {holder && <LeaseBanner sheet={sheet} holder={holder} />}
        {/* Asked for afterwards, because a page that is being reloaded sends its last keys only now. */}
        {!sheet.view.lock && !isRecovered && <div hx-get={offer} hx-trigger="load" hx-swap="outerHTML" />}
      </div>
      <Form of={opened} autofocus isModified={isRecovered} />
    </Screen>
  );
}
