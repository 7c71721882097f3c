import { all, one } from "../dom.ts";
import { hear } from "../events.ts";
import { frameOf } from "../page.ts";
import { Cell, headCells } from "./cell.ts";
import { cellsOfLine } from "./lines.ts";
import { Session } from "./session.ts";

/**
 * Finds a field as options name it: `name` in the source's own form, `master.name`, or `formId.name`.
 * `lines.name` in place of `name` means that column of the selected line.
 */
export function cellAt(source: Element, reference: string): Cell | undefined {
  const parts = reference.split(".");
  const name = parts.pop();
  const inLines = parts.at(-1) === "lines" && parts.pop();
  const selector = parts[0] === "master" ? "[data-master]" : `#${CSS.escape(parts[0] ?? "")}`;
  const form =
    parts.length === 0
      ? (source.closest("[data-form]") ?? one(source, "[data-form]"))
      : one(frameOf(source), selector);
  if (inLines) {
    const line = form && Session.of(form)?.lines.chosen[0];
    return line && cellsOfLine(line).find((cell) => cell.name === name);
  }
  return form ? headCells(form).find((cell) => cell.name === name) : undefined;
}

const tracked = new WeakMap<Element, string>();

hear("settled", (source) => {
  for (const wrapper of all(frameOf(source), "[data-tracks]")) {
    const text = cellAt(wrapper, wrapper.dataset.tracks ?? "")?.settled.text ?? "";
    const cell = Cell.of(wrapper);
    if (!cell || text === (tracked.get(wrapper) ?? "")) continue;
    tracked.set(wrapper, text);
    if (cell.isLocked) cell.receive({ text });
    else Session.of(wrapper)?.enter(cell, text);
  }
});
