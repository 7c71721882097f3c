import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Field } from "../../src/forms/definition/field.ts";
import { isDynamic } from "../../src/forms/field-state.ts";
import { blankRow, cellOf, type Row, textOf } from "../../src/forms/sheet.ts";
import { drawn } from "../kit/drawn.ts";
import { useSignedIn, useViewer, ViewerContext } from "../viewer.tsx";
import { Line } from "./line.tsx";
import { OpenedContext, useForm } from "./opened.ts";

/** Stands round a field's name, or round nothing for the line's key. No label can contain it. */
const HOLE = "\0";

/** Whether its cells differ from line to line in nothing but their text. */
function isUniform(field: Field): boolean {
  return (
    (field.control === "input" || field.control === "lookup") &&
    field.type.name !== "colour" &&
    !isDynamic(field)
  );
}

/**
 * Returns a way to draw the enclosing form's lines. Where it can, it renders one, and fills that in for each.
 * Call it after a component's other hooks, since Preact forgets the component once another has been rendered.
 */
export function useLineDrawing(): (row: Row) => VNode {
  const [viewer, opened, { formats }] = [useViewer(), useForm(), useSignedIn()];
  if (!Object.values(opened.definition.lines).every(isUniform)) return (row) => <Line row={row} />;
  const model = blankRow(opened.definition, HOLE + HOLE);
  for (const cell of model.cells.values()) cell.unreadable = HOLE + cell.name + HOLE;
  const parts = renderToString(
    <ViewerContext.Provider value={viewer}>
      <OpenedContext.Provider value={opened}>
        <Line row={model} />
      </OpenedContext.Provider>
    </ViewerContext.Provider>,
  ).split(HOLE);
  return (row) => {
    for (const { problem, was } of row.cells.values())
      if (problem || was !== undefined) return <Line row={row} />;
    const filling = (name: string): string =>
      Bun.escapeHTML(name ? textOf(cellOf(row, name), formats) : (row.key ?? ""));
    return drawn(parts.map((part, index) => (index % 2 === 0 ? part : filling(part))).join(""));
  };
}
