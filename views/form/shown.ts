import { choicesOf } from "../../src/forms/choices.ts";
import type { Context } from "../../src/forms/context.ts";
import type { Dynamic, Ref } from "../../src/forms/definition/field.ts";
import { choiceLabelOf, labelOf } from "../../src/forms/definition/labels.ts";
import { optionIn, stateOf } from "../../src/forms/field-state.ts";
import type { Patch, ShownState } from "../../src/forms/protocol.ts";
import { type Cell, type Row, type Sheet, scopeOf, textOf } from "../../src/forms/sheet.ts";
import { classes } from "../kit/styling.ts";

// What the browser is told of a cell, whether in its first markup or in a later patch.

export function contentOf({ t, formats }: Context, cell: Cell): Patch {
  const { field, value, problem, unreadable } = cell;
  if (field.withheld) return { text: "" };
  const text = field.type.name === "boolean" ? String(value === true) : textOf(cell, formats);
  return {
    text: field.control === "password" ? undefined : text,
    caption: field.lookup && value ? (value as Ref).name : undefined,
    problem: problem && { code: problem.code, message: t(problem.code, problem.params) },
    unreadable: unreadable === undefined ? undefined : true,
  };
}

export function shownStateOf({ t }: Context, sheet: Sheet, row: Row, cell: Cell): ShownState {
  const { definition } = sheet;
  const { field, name } = cell;
  const now = <T extends string | number | boolean>(option?: Dynamic<T>): T | undefined =>
    optionIn(sheet, row, option);
  const worded = (option?: Dynamic<string>): string | undefined =>
    option === undefined ? undefined : t(now(option) ?? "");
  const [density, labelWidth, spacing] = [now(field.density), now(field.labelWidth), now(field.spacing)];
  const isTall = ["textarea", "radios", "file"].includes(field.control) || field.type.name === "selection";
  return {
    ...stateOf(sheet, row, cell),
    texts: {
      label:
        (typeof field.label === "function" && worded(field.label)) ||
        labelOf(t, definition, scopeOf(row), name),
      help: worded(field.help),
      before: worded(field.before),
      after: worded(field.after),
    },
    look:
      classes(
        density,
        isTall && "tall",
        now(field.noLabel) && "no-label",
        now(field.bareAffixes) && "bare",
        labelWidth && `label-${labelWidth}`,
        spacing && `spacing-${spacing}`,
      ) ?? "",
    order: now(field.tabIndex),
    choices: choicesOf(cell)?.map((choice) => ({
      ...choice,
      label: choiceLabelOf(t, definition, name, choice),
    })),
  };
}

/** What the script needs to know about a field, on its wrapper. */
export function wrapperData(
  { name, field, was }: Cell,
  state: ShownState,
): Record<string, string | number | boolean | undefined> {
  return {
    hidden: state.hidden,
    "data-field": name,
    "data-was": was,
    title: was,
    "data-type": field.type.name,
    "data-skip": field.skip || undefined,
    "data-readonly": field.computed ? "computed" : state.readOnly || undefined,
    "data-look": state.look || undefined,
    "data-order": state.order,
    "data-next": field.next,
    "data-previous": field.previous,
    "data-tracks": field.tracks,
    "data-multiple": field.lookup?.multiple || undefined,
  };
}
