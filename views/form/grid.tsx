// biome-ignore-all lint/a11y/useSemanticElements: rows of a real table cannot skip layout while off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: the inputs take the focus, not their rows
import type { VNode } from "preact";
import type { Field } from "../../src/forms/field.ts";
import { labelOf } from "../../src/forms/labels.ts";
import { elementId, LINES, TEMPLATE_KEY } from "../../src/forms/protocol.ts";
import { type Cell, locatorOf, type Row } from "../../src/forms/sheet.ts";
import { Button } from "../kit/button.tsx";
import { alignmentOf } from "../kit/value.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { Control, SearchButton, wrapperData } from "./control.tsx";
import { useForm } from "./form.tsx";
import { contentOf, shownStateOf } from "./patches.tsx";

const LINE_ACTIONS = [
  ["add", "plus", "Alt+A"],
  ["insert", "between-horizontal-start", "Alt+I"],
  ["duplicate", "copy", "Alt+C"],
  ["remove", "minus", "Alt+X"],
  ["moveUp", "arrow-up", "Alt+ArrowUp"],
  ["moveDown", "arrow-down", "Alt+ArrowDown"],
] as const;

function widthOf({ width, type }: Field): string {
  return width ?? (type.name === "text" ? "rest" : type.name === "percent" ? "narrow" : "medium");
}

function GridCell({ row, cell }: { row: Row; cell: Cell }): VNode {
  const context = useSignedIn();
  const { id, sheet } = useForm();
  const { text = "", problem } = contentOf(context, cell);
  const state = shownStateOf(context, sheet, row, cell);
  return (
    <div
      role="cell"
      id={elementId(id, cell.name, row.key)}
      class={widthOf(cell.field)}
      data-locator={locatorOf(sheet.definition, row, cell.name)}
      hidden={state.hidden}
      {...wrapperData(cell)}
    >
      <Control
        definition={sheet.definition}
        cell={cell}
        state={state}
        text={text}
        naming={{ "aria-label": state.label }}
      />
      {cell.field.lookup && <SearchButton />}
      {problem && <span class="problem">{problem.message}</span>}
    </div>
  );
}

function Line({ row }: { row: Row }): VNode {
  return (
    <div role="row" class="line" data-line={row.key}>
      <div role="cell" class="line-number" />
      {[...row.cells.values()].map((cell) => (
        <GridCell row={row} cell={cell} />
      ))}
    </div>
  );
}

/** The lines, edited in place. The browser makes each new line from `blank`, without asking the server. */
export function Grid({ blank }: { blank: Row }): VNode {
  const t = useT();
  const { definition, lines } = useForm().sheet;
  return (
    <div class="grid" data-grid data-locator={LINES}>
      <div class="grid-scroll" role="table" aria-label={t("lines.label")}>
        <div role="row" class="grid-head">
          <div role="columnheader" class="line-number">
            {t("lines.number")}
          </div>
          {Object.entries(definition.lines).map(([name, field]) => (
            <div
              role="columnheader"
              class={`${widthOf(field)} ${alignmentOf(field) ?? ""}`}
              hidden={field.hidden === true}
            >
              {labelOf(t, definition, "lines", name)}
            </div>
          ))}
        </div>
        <div role="rowgroup" class="grid-lines" data-lines>
          {(lines.length > 0 ? lines : [{ ...blank, key: "first" }]).map((row) => (
            <Line row={row} />
          ))}
        </div>
      </div>
      <template>
        <Line row={{ ...blank, key: TEMPLATE_KEY }} />
      </template>
      <div class="grid-bar">
        {LINE_ACTIONS.map(([action, icon, keys]) => (
          <Button variant="quiet" icon={icon} keys={keys} data-line-action={action}>
            {t(`lines.${action}`)}
          </Button>
        ))}
        <span class="hint">{t("lines.hint")}</span>
      </div>
    </div>
  );
}
