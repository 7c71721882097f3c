import type { VNode } from "preact";
import { labelOf } from "../../src/forms/definition/labels.ts";
import { isNew } from "../../src/forms/definition/life-cycle.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { listUrl, withQuery } from "../../src/forms/urls.ts";
import type { Position, Step } from "../../src/records/listing/navigate.ts";
import { integerType } from "../../src/values/integer.ts";
import { Button } from "../kit/button.tsx";
import { Keys, shortcutAttributes } from "../kit/keys.tsx";
import { useSignedIn } from "../viewer.tsx";

const BUTTONS = {
  first: ["chevron-first", "Alt+Home"],
  previous: ["chevron-left", "Alt+PageUp"],
  next: ["chevron-right", "Alt+PageDown"],
  last: ["chevron-last", "Alt+End"],
} as const;

export function PositionText({ position: { index, total, hasMore } }: { position: Position }): VNode {
  const { t, formats } = useSignedIn();
  const count = (number = 0): string => integerType.format(number, formats);
  return (
    <span class="position">
      {t(index ? "record.position" : "record.total", {
        index: count(index),
        total: count(total) + (hasMore ? "+" : ""),
      })}
    </span>
  );
}

export function Navigation({ sheet: { definition, stored } }: { sheet: Sheet }): VNode {
  const { t } = useSignedIn();
  const id = isNew(stored) ? undefined : stored?.id;
  const go = `${listUrl(definition)}/go`;
  const jump =
    definition.key &&
    t("action.jump", { label: labelOf(t, definition, "head", definition.key).toLowerCase() });
  const button = (step: Step): VNode => (
    <Button
      id={`record-${step}`}
      variant="quiet"
      icon={BUTTONS[step][0]}
      keys={BUTTONS[step][1]}
      label={t(`action.${step}`)}
      href={withQuery(go, { step, from: id })}
    />
  );
  return (
    <nav class="record-navigation" aria-label={t("record.navigation")}>
      {button("first")}
      {button("previous")}
      <span
        class="position"
        hx-get={withQuery(`${listUrl(definition)}/position`, { id })}
        hx-trigger="load"
        hx-swap="outerHTML"
      />
      {button("next")}
      {button("last")}
      {jump && (
        <form class="control jump" action={go} data-visit>
          <input
            id="record-jump"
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
