import type { ComponentChildren, VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import { Icon } from "./icon.tsx";

// A filter over a table whose rows are chosen with the arrow keys: lists and search dialogs.

interface PickerProps {
  readonly id: string;
  readonly label: string;
  readonly text: string;
  /** Posted with every request for rows. */
  readonly body?: object;
  /** The records whose changes reload it. */
  readonly live?: string;
  readonly children: ComponentChildren;
}

export function Picker({ id, label, text, body, live, children }: PickerProps): VNode {
  return (
    <div id={id} class="picker" data-picker data-live={live} data-body={body && JSON.stringify(body)}>
      <div class="control picker-filter">
        <Icon name="search" />
        <input
          type="text"
          name="q"
          role="combobox"
          value={text}
          placeholder={label}
          aria-label={label}
          aria-controls={`${id}-table`}
          aria-expanded="true"
          aria-haspopup="grid"
          autocomplete="off"
          autofocus
          data-filter
        />
      </div>
      {children}
    </div>
  );
}

interface ResultsProps {
  /** The picker's id. */
  readonly id: string;
  readonly label: string;
  /** Answers with these results again, for the text that is added as `q`. */
  readonly source: string;
  readonly previous?: string;
  readonly next?: string;
  /** Answers with this very page again. */
  readonly self?: string;
  readonly isUnpaged?: boolean;
  readonly hint: string;
  readonly tools?: ComponentChildren;
  /** Shown when there are no rows. */
  readonly empty?: string;
  readonly children: ComponentChildren;
}

export function Results({
  id,
  label,
  source,
  self,
  isUnpaged,
  previous,
  next,
  hint,
  tools,
  empty,
  children,
}: ResultsProps): VNode {
  const t = useT();
  return (
    <div class="picker-results" data-results={source} data-self={self}>
      {tools && <div class="picker-tools">{tools}</div>}
      <div class="picker-scroll">
        {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the pop-up of a combobox */}
        <table id={`${id}-table`} class="table" role="grid" aria-label={label}>
          {children}
        </table>
        {empty && (
          <p class="empty" role="status">
            {empty}
          </p>
        )}
      </div>
      <div class={isUnpaged ? "picker-footer unpaged" : "picker-footer"}>
        <span class="hint">{hint}</span>
        <Button variant="quiet" keys="PageUp" disabled={!previous} data-load={previous} data-turn="previous">
          {t("list.previous")}
        </Button>
        <Button variant="quiet" keys="PageDown" disabled={!next} data-load={next} data-turn="next">
          {t("list.next")}
        </Button>
      </div>
    </div>
  );
}

export function TickHeading(): VNode {
  return (
    <th class="tick-cell">
      <span class="unseen">{useT()("lines.select")}</span>
    </th>
  );
}

export function TickCell(): VNode {
  return (
    <td class="tick-cell">
      <input type="checkbox" tabindex={-1} aria-label={useT()("lines.select")} data-tick />
    </td>
  );
}
