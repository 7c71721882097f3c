// biome-ignore-all lint/a11y/useSemanticElements: rows of a real table cannot skip layout while off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: the inputs take the focus, not their rows

import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition/definition.ts";
import type { Field } from "../../src/forms/definition/field.ts";
import { elementId } from "../../src/forms/protocol.ts";
import { type Cell, locatorOf, type Row } from "../../src/forms/sheet.ts";
import { classes } from "../kit/styling.ts";
import { useSignedIn, useT } from "../viewer.tsx";
import { Control } from "./control.tsx";
import { useForm } from "./opened.ts";
import { contentOf, shownStateOf, wrapperData } from "./shown.ts";

export function columnClassOf({ width, type, expanded, hidden }: Field): string {
  if (expanded) return "expanded";
  if (hidden === true) return "absent";
  return width ?? (type.name === "text" ? "rest" : type.name === "percent" ? "narrow" : "medium");
}

export function hasExpansion({ lines }: Definition): boolean {
  return Object.values(lines).some((field) => field.expanded);
}

function LineCell({ row, cell }: { row: Row; cell: Cell }): VNode {
  const context = useSignedIn();
  const { id: form, definition, sheet } = useForm();
  const id = elementId(form, cell.name, row.key);
  const content = contentOf(context, cell);
  const state = shownStateOf(context, sheet, row, cell);
  return (
    <div
      role="gridcell"
      id={id}
      class={classes(columnClassOf(cell.field), cell.field.class)}
      data-locator={locatorOf(definition, row, cell.name)}
      {...wrapperData(cell, state)}
    >
      <Control {...{ id, cell, state, content }} naming={{ "aria-label": state.texts.label }} />
      {content.problem && <span class="problem">{content.problem.message}</span>}
    </div>
  );
}

export function Line({ row }: { row: Row }): VNode {
  const t = useT();
  return (
    <div role="row" class="line" data-line={row.key}>
      <div role="gridcell" class="line-number" />
      {[...row.cells.values()].map((cell) => (
        <LineCell row={row} cell={cell} />
      ))}
      {hasExpansion(useForm().definition) && (
        <div role="gridcell" class="line-end">
          <button type="button" tabindex={-1} aria-label={t("lines.expand")} data-line-action="expand">
            …
          </button>
        </div>
      )}
    </div>
  );
}
