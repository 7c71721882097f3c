import { type Plan, type Posted, type PostedChange, pathOfEdit, type Texts } from "../../forms/protocol.ts";
import { all, one } from "../dom.ts";
import { CELL, Cell } from "./cell.ts";
import { cellsOfLine, type Lines } from "./lines.ts";
import type { QueuedEdit } from "./queue.ts";

// Bodies are built as they leave the queue, from settled texts, so they never hold half of a later edit.

function headCells(form: HTMLElement): Cell[] {
  return all(form, `${CELL}:not([data-line] > *)`).flatMap((wrapper) => Cell.of(wrapper) ?? []);
}

function envelope(form: HTMLElement): Pick<Posted, "form" | "carry"> {
  // A field named "id" would hide the form's own property.
  return {
    form: form.getAttribute("id") ?? "",
    carry: JSON.parse(one<HTMLInputElement>(form, "[data-carry]")?.value ?? "{}"),
  };
}

function textsOf(cells: readonly Cell[], names?: ReadonlySet<string>): Texts {
  const texts: Texts = {};
  for (const { name, settled } of cells) {
    // As a starting point, unreadable text counts as blank: typing it again must search again.
    if (!names || names.has(name)) texts[name] = names && settled.unreadable ? "" : (settled.text ?? "");
  }
  return texts;
}

export function wholeForm(form: HTMLElement, lines: readonly HTMLElement[]): Posted {
  return {
    ...envelope(form),
    head: textsOf(headCells(form)),
    lines: lines.map((line) => ({ key: line.dataset.line ?? "", texts: textsOf(cellsOfLine(line)) })),
  };
}

/** The edits with the inputs that the plan declares for them, or nothing if the server need not see any. */
export function changeOf(
  form: HTMLElement,
  plan: Plan,
  lines: Lines,
  edits: readonly QueuedEdit[],
): PostedChange | undefined {
  const needs = edits.flatMap((edit) =>
    Object.hasOwn(plan, pathOfEdit(edit)) ? (plan[pathOfEdit(edit)] ?? []) : [],
  );
  if (needs.length === 0) return undefined;
  const editedBy = Map.groupBy(edits, (edit) => edit.line);
  const edited = (line?: string): string[] => editedBy.get(line)?.map((edit) => edit.field) ?? [];
  const everyLine = new Set(needs.flatMap((need) => need.everyLine));
  const ofEditedLine = new Set([...everyLine, ...needs.flatMap((need) => need.line)]);
  return {
    ...envelope(form),
    head: textsOf(headCells(form), new Set([...needs.flatMap((need) => need.head), ...edited()])),
    lines: lines.all.flatMap((line) => {
      const key = line.dataset.line ?? "";
      if (!editedBy.has(key) && (everyLine.size === 0 || lines.isBlank(line))) return [];
      const names = editedBy.has(key) ? new Set([...ofEditedLine, ...edited(key)]) : everyLine;
      return [{ key, texts: textsOf(cellsOfLine(line), names) }];
    }),
    edits: edits.map(({ field, line, text }) => ({ field, line, text })),
  };
}
