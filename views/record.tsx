import type { VNode } from "preact";
import { may } from "../src/access/rights.ts";
import { labelOf, singularOf } from "../src/forms/labels.ts";
import type { Sheet } from "../src/forms/sheet.ts";
import { withQuery } from "../src/forms/urls.ts";
import type { Translate } from "../src/i18n/translate.ts";
import type { Position, Step } from "../src/records/navigate.ts";
import type { Opened } from "../src/records/open.ts";
import { refOf } from "../src/records/select.ts";
import { integerType } from "../src/values/integer.ts";
import { Form } from "./form/form.tsx";
import { Button } from "./kit/button.tsx";
import { Keys, shortcutAttributes } from "./kit/keys.tsx";
import { listUrl, recordUrl } from "./links.ts";
import { Screen } from "./screen.tsx";
import { useSignedIn } from "./viewer.tsx";

const STEP_BUTTONS = {
  first: ["chevron-first", "Alt+Home"],
  previous: ["chevron-left", "Alt+PageUp"],
  next: ["chevron-right", "Alt+PageDown"],
  last: ["chevron-last", "Alt+End"],
} as const;

interface RecordProps {
  readonly sheet: Sheet;
  readonly position: Position;
}

export function titleOf(t: Translate, sheet: Sheet): string {
  const label = singularOf(t, sheet.definition);
  if (sheet.definition.kind === "single") return label;
  return sheet.stored
    ? `${label} ${refOf(sheet).code}`.trim()
    : t("record.new", { label: label.toLowerCase() });
}

function Navigation({ sheet: { definition, stored }, position }: RecordProps): VNode {
  const { t, formats } = useSignedIn();
  const go = `${listUrl(definition)}/go`;
  const [index, total] = [position.index ?? 0, position.total].map((count) =>
    integerType.format(count, formats),
  );
  const jump =
    definition.key &&
    t("action.jump", { label: labelOf(t, definition, "head", definition.key).toLowerCase() });
  const button = (step: Step): VNode => (
    <Button
      id={`record-${step}`}
      variant="quiet"
      icon={STEP_BUTTONS[step][0]}
      keys={STEP_BUTTONS[step][1]}
      label={t(`action.${step}`)}
      href={withQuery(go, { step, from: stored?.id })}
    />
  );
  return (
    <nav class="record-navigation" aria-label={t("record.navigation")}>
      {button("first")}
      {button("previous")}
      <span class="position">
        {t(stored ? "record.position" : "record.total", { index: index ?? "", total: total ?? "" })}
      </span>
      {button("next")}
      {button("last")}
      {jump && (
        <form class="control jump" action={go} data-visit>
          <input
            type="text"
            name="to"
            placeholder={jump}
            aria-label={jump}
            autocomplete="off"
            {...shortcutAttributes("Alt+G")}
          />
          <Keys keys="Alt+G" />
        </form>
      )}
    </nav>
  );
}

export function RecordHeader({ sheet, position, isUpdate }: RecordProps & { isUpdate?: boolean }): VNode {
  const context = useSignedIn();
  const { t } = context;
  const { definition, stored } = sheet;
  const form = definition.name;
  const isOneOfMany = definition.kind !== "single";
  const question = t("record.confirmDelete", { label: singularOf(t, definition).toLowerCase() });
  return (
    <header id="record-header" class="screen-header" hx-swap-oob={isUpdate ? "outerMorph" : undefined}>
      <h1>{titleOf(t, sheet)}</h1>
      <span class="unsaved">{t("record.unsaved")}</span>
      {isOneOfMany && <Navigation sheet={sheet} position={position} />}
      <div class="toolbar">
        <Button
          variant="primary"
          icon="save"
          keys="Ctrl+S"
          form={form}
          submit
          disabled={!may(context, definition, stored ? "edit" : "add")}
        >
          {t("action.save")}
        </Button>
        {isOneOfMany && (
          <>
            <Button
              icon="plus"
              keys="Alt+N"
              href={recordUrl(definition, "new")}
              disabled={!may(context, definition, "add")}
            >
              {t("action.new")}
            </Button>
            <Button icon="list" keys="Alt+L" href={listUrl(definition)}>
              {t("action.list")}
            </Button>
            <Button
              icon="trash-2"
              keys="Alt+Delete"
              form={form}
              action="delete"
              data-harmful
              confirm={{ title: question, field: definition.key }}
              disabled={!stored || !may(context, definition, "delete")}
            >
              {t("action.delete")}
            </Button>
          </>
        )}
      </div>
    </header>
  );
}

export function RecordScreen({ opened, position }: { opened: Opened; position: Position }): VNode {
  const { sheet } = opened;
  const { t } = useSignedIn();
  return (
    <Screen title={titleOf(t, sheet)} header={<RecordHeader sheet={sheet} position={position} />}>
      <Form of={opened} autofocus />
    </Screen>
  );
}
