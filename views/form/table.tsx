// biome-ignore-all lint/a11y/useSemanticElements: rows of a real table cannot skip layout while off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: the inputs take the focus, not their rows

import type { VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import { labelOf } from "../../src/forms/definition/labels.ts";
import { LINES } from "../../src/forms/protocol.ts";
import { Button } from "../kit/button.tsx";
import { classes, styling } from "../kit/styling.ts";
import { alignmentOf } from "../kit/value.tsx";
import { useSignedIn, useViewer } from "../viewer.tsx";
import { columnClassOf, hasExpansion } from "./line.tsx";
import { useLineDrawing } from "./lines.tsx";
import { useForm } from "./opened.ts";

const BUTTONS = {
  add: ["plus", "Alt+A"],
  insert: ["between-horizontal-start", "Alt+I"],
  duplicate: ["copy-plus", "Alt+C"],
  remove: ["minus", "Alt+X"],
  moveUp: ["arrow-up", "Alt+ArrowUp"],
  moveDown: ["arrow-down", "Alt+ArrowDown"],
  edit: ["pencil", "Alt+E"],
  expand: ["ellipsis", "Alt+E"],
  select: ["check", "Alt+S"],
  copy: ["clipboard-copy", "Alt+O"],
} as const;

/** A browser lays a page out again and again while it loads, so the lines after these wait in a template. */
const SCREENFUL = 40;

export interface TableProps extends Placement {
  readonly label?: string;
  /** With `single`, the line that has the focus is the selected one. */
  readonly select?: "single" | "multiple";
  /** `popup` edits one line at a time, in a dialog. */
  readonly edit?: "inline" | "popup";
}

/** The enclosing form's lines. In a read-only form it is a table to read, sort and select from. */
export function Table({ label, select = "multiple", edit = "inline", ...props }: TableProps): VNode {
  const { t, user } = useSignedIn();
  const { id, definition, sheet, blankLine } = useForm();
  const shown = useViewer().isFragment ? Number.POSITIVE_INFINITY : SCREENFUL;
  const drawLine = useLineDrawing();
  const isInline = blankLine !== undefined && edit === "inline";
  const isPopup = blankLine !== undefined && edit === "popup";
  const conditional: Record<string, boolean> = {
    edit: isPopup,
    expand: !isPopup && hasExpansion(definition),
    select: select === "multiple",
    copy: true,
  };
  const lines = sheet.lines.length === 0 && isInline ? [{ ...blankLine, key: "first" }] : sheet.lines;
  const widths = user.preferences[`widths.${definition.name}`];
  return (
    <div
      id={`${id}--table`}
      {...styling("grid", props)}
      data-grid={isPopup ? "popup" : "inline"}
      data-select={select}
      data-widths={JSON.stringify(widths ?? {})}
      data-locator={LINES}
    >
      <div
        class="grid-scroll"
        role="grid"
        aria-label={label ?? t("lines.label")}
        aria-multiselectable={select === "multiple"}
        tabindex={isInline ? undefined : 0}
      >
        <div role="row" class="grid-head">
          <div role="columnheader" class="line-number">
            {t("lines.number")}
          </div>
          {Object.entries(definition.lines).map(([name, field]) => (
            <div
              role="columnheader"
              class={classes(columnClassOf(field), alignmentOf(field))}
              data-column={name}
            >
              {labelOf(t, definition, "lines", name)}
              <span data-resizer />
            </div>
          ))}
          {hasExpansion(definition) && (
            <div role="columnheader" class="line-end">
              <span class="unseen">{t("lines.expand")}</span>
            </div>
          )}
        </div>
        <div id={`${id}--lines`} role="rowgroup" class="grid-lines" data-lines data-empty={t("lines.empty")}>
          {lines.slice(0, shown).map(drawLine)}
          {lines.length > shown && <template data-unfold>{lines.slice(shown).map(drawLine)}</template>}
        </div>
      </div>
      {blankLine && <template>{drawLine(blankLine)}</template>}
      <div class="grid-bar">
        {Object.entries(BUTTONS)
          .filter(([action]) => conditional[action] ?? blankLine)
          .map(([action, [icon, keys]]) => (
            <Button variant="quiet" icon={icon} keys={keys} data-line-action={action}>
              {t(`lines.${action}`)}
            </Button>
          ))}
        {isInline && <span class="hint">{t("lines.hint")}</span>}
      </div>
    </div>
  );
}
