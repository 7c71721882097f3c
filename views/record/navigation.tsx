import type { VNode } from "preact";
import { labelOf } from "../../src/forms/labels.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { listUrl, withQuery } from "../../src/forms/urls.ts";
import type { Position, Step } from "../../src/records/navigate.ts";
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

export function Navigation({
  sheet: { definition, stored },
  position,
}: {
  sheet: Sheet;
  position: Position;
}): VNode {
  const { t, formats } = useSignedIn();
  const go = `${listUrl(definition)}/go`;
  const count = (number = 0): string => integerType.format(number, formats);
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
      href={withQuery(go, { step, from: position.index && stored?.id })}
    />
  );
  return (
    <nav class="record-navigation" aria-label={t("record.navigation")}>
      {button("first")}
      {button("previous")}
      <span class="position">
        {t(position.index ? "record.position" : "record.total", {
          index: count(position.index),
          total: count(position.total),
        })}
      </span>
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
