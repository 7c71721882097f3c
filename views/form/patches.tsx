import type { VNode } from "preact";
import type { Context } from "../../src/forms/context.ts";
import type { Ref } from "../../src/forms/field.ts";
import { optionIn, stateOf } from "../../src/forms/field-state.ts";
import { labelOf } from "../../src/forms/labels.ts";
import { elementId, type Patch } from "../../src/forms/protocol.ts";
import { type Cell, type Row, rowsOf, type Sheet, scopeOf, textOf } from "../../src/forms/sheet.ts";
import { Command } from "../kit/command.tsx";
import { useSignedIn } from "../viewer.tsx";
import type { Placed } from "./form.tsx";

export function contentOf({ t, formats }: Context, cell: Cell): Patch {
  const { field, value, problem, unreadable } = cell;
  return {
    text: field.control === "checkbox" ? String(value === true) : textOf(cell, formats),
    caption: field.lookup && value ? (value as Ref).name : undefined,
    problem: problem && { code: problem.code, message: t(problem.code, problem.params) },
    unreadable: unreadable === undefined ? undefined : true,
  };
}

export function shownStateOf(
  { t }: Context,
  sheet: Sheet,
  row: Row,
  cell: Cell,
): NonNullable<Patch["state"]> {
  const { label } = cell.field;
  const worded = typeof label === "function" && optionIn(sheet, row, label);
  return {
    ...stateOf(sheet, row, cell),
    label: worded ? t(worded) : labelOf(t, sheet.definition, scopeOf(row), cell.name),
  };
}

interface PatchesProps extends Placed {
  /** Which cells the browser needs the content of, and which the state. */
  hasNewContent(row: Row, cell: Cell): boolean;
  hasNewState(row: Row, cell: Cell): boolean;
}

/** Out-of-band swaps for single cells. The script applies each unless the user has typed there since. */
export function Patches({ id, sheet, hasNewContent, hasNewState }: PatchesProps): VNode {
  const context = useSignedIn();
  const swaps = rowsOf(sheet).flatMap((row) =>
    [...row.cells.values()].flatMap((cell) => {
      const content = hasNewContent(row, cell) ? contentOf(context, cell) : undefined;
      const state = hasNewState(row, cell) ? shownStateOf(context, sheet, row, cell) : undefined;
      if (!content && !state) return [];
      const patch = JSON.stringify({ ...content, state });
      return <data id={elementId(id, cell.name, row.key)} hx-swap-oob="outerPatch" value={patch} />;
    }),
  );
  return (
    <>
      {swaps}
      {sheet.problems.map(({ locator, code, params }) => (
        <Command name="complain" locator={locator} message={context.t(code, params)} />
      ))}
    </>
  );
}
