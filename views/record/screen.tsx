import type { VNode } from "preact";
import { singularOf, stateLabelOf } from "../../src/forms/labels.ts";
import { DRAFT } from "../../src/forms/life-cycle.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { withQuery } from "../../src/forms/urls.ts";
import type { Translate } from "../../src/i18n/translate.ts";
import type { Position } from "../../src/records/navigate.ts";
import type { Opened } from "../../src/records/open.ts";
import { refOf } from "../../src/records/select.ts";
import { Form } from "../form/form.tsx";
import { listUrl, recordUrl } from "../links.ts";
import { Screen } from "../screen.tsx";
import { useT } from "../viewer.tsx";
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

export function RecordHeader({
  sheet,
  position,
  isUpdate,
}: {
  sheet: Sheet;
  position: Position;
  isUpdate?: boolean;
}): VNode {
  const t = useT();
  const { definition, stored } = sheet;
  return (
    <header id="record-header" class="screen-header" hx-swap-oob={isUpdate ? "outerMorph" : undefined}>
      <h1>{titleOf(t, sheet)}</h1>
      {stored?.state && <StateBadge state={stored.state} />}
      {stored?.amends && (
        <a href={recordUrl(definition, stored.amends)} data-visit>
          {t("record.amends")}
        </a>
      )}
      <span class="badge unsaved">{t("record.unsaved")}</span>
      {definition.kind !== "single" && <Navigation sheet={sheet} position={position} />}
      <Toolbar sheet={sheet} />
    </header>
  );
}

export interface RecordScreenProps {
  readonly opened: Opened;
  readonly position: Position;
  /** The other user who is editing it. */
  readonly holder?: string;
  /** It holds work that was recovered, and is not saved. */
  readonly isRecovered?: boolean;
}

export function RecordScreen({ opened, position, holder, isRecovered }: RecordScreenProps): VNode {
  const { definition, sheet } = opened;
  const offer = withQuery(`${listUrl(definition)}/recovery`, { id: sheet.stored?.id, page: sheet.view.page });
  return (
    <Screen
      title={titleOf(useT(), sheet)}
      url={urlOf(sheet)}
      header={<RecordHeader sheet={sheet} position={position} />}
      side={<aside id="side" hidden />}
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
