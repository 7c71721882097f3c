import { type Posted, type PostedChange, pathOfEdit, type Texts } from "../../forms/protocol.ts";
import { one } from "../dom.ts";
import { type Cell, headCells } from "./cell.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import type { QueuedEdit } from "./queue.ts";
import type { Session } from "./session.ts";

// Bodies are built as they leave the queue, from settled texts, so they never hold half of a later edit.

export function envelope(form: HTMLElement): Pick<Posted, "form" | "carry"> {
  // A field named "id" would hide the form's own property.
  return {
    form: form.getAttribute("id") ?? "",
    carry: one<HTMLInputElement>(form, "[data-carry]")?.value ?? "",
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

export function wholeForm({ form, lines }: Session, shown: readonly HTMLElement[]): Posted {
  return {
    ...envelope(form),
    head: textsOf(headCells(form)),
    lines: shown
      .filter((line) => !lines.isBlank(line))
      .map((line) => ({ key: line.dataset.line ?? "", texts: textsOf(cellsOfLine(line)) })),
  };
}

/** The edits with the inputs that the plan declares for them, or nothing if the server need not see any. */
export function changeOf(
  { form, plan, lines }: Session,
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
      const key = line.getAttribute("data-line") ?? "";
      if (!editedBy.has(key) && (everyLine.size === 0 || lines.isBlank(line))) return [];
      const names = editedBy.has(key) ? new Set([...ofEditedLine, ...edited(key)]) : everyLine;
      return [{ key, texts: textsOf(cellsOfLine(line), names) }];
    }),
    edits: edits.map(({ field, line, text }) => ({ field, line, text })),
  };
}

/** What a lookup's search dialog goes by: its own row, and the head too if listeners narrow it. */
export function searchOf({ form, plan }: Session, cell: Cell): Posted {
  const needs = plan[cell.path]?.isNarrowed ? plan[cell.path] : undefined;
  const line = cell.wrapper.closest(LINE);
  return {
    ...envelope(form),
    head: textsOf(headCells(form), new Set(needs?.head)),
    lines: line
      ? [{ key: cell.line ?? "", texts: textsOf(cellsOfLine(line), new Set(needs?.everyLine)) }]
      : [],
  };
}

/** A form as the value of the dialog that it is in. Passwords stay out of it. */
export function shownValues({ form, lines }: Session): object {
  const head = headCells(form).filter(({ input }) => input.type !== "password");
  return {
    ...textsOf(head),
    ...(lines.grid && { selected: lines.chosen.map((line) => textsOf(cellsOfLine(line))) }),
  };
}

/** The form as it is on screen this moment, half-typed fields included, and passwords not. */
export function typedForm({ form, lines }: Session): Posted {
  const typed = (cells: readonly Cell[]): Texts =>
    Object.fromEntries(
      cells
        .filter(({ input, isLocked }) => input.type !== "password" && !isLocked)
        .map(({ name, text }) => [name, text]),
    );
  return {
    ...envelope(form),
    head: typed(headCells(form)),
    lines: lines.shown
      .filter((line) => !lines.looksBlank(line))
      .map((line) => ({ key: line.dataset.line ?? "", texts: typed(cellsOfLine(line)) })),
  };
}
