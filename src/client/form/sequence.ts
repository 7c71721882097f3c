import { all, isComposing, on } from "../dom.ts";
import { CELL, inputOf, isReadOnly } from "./cell.ts";
import { LINE } from "./lines.ts";
import { Session } from "./session.ts";

/** Whether the sequence stops at a field. With `everyField`, it also stops at those that it skips. */
function isStop(wrapper: HTMLElement, everyField = false): boolean {
  const input = inputOf(wrapper);
  if (!input || input.disabled || isReadOnly(input) || wrapper.closest("[hidden]")) return false;
  return everyField || !("skip" in wrapper.dataset);
}

export function firstStopIn(root: ParentNode | undefined): HTMLElement | undefined {
  return all(root, CELL).find((wrapper) => isStop(wrapper));
}

export function focusField(wrapper: HTMLElement | undefined): void {
  if (wrapper) inputOf(wrapper)?.focus();
}

function leavesGrid(from: HTMLElement, line: HTMLElement, session: Session): boolean {
  const input = inputOf(from);
  if (from !== firstStopIn(line) || input?.value.trim() !== "") return false;
  return input.ariaRequired === "true" || session.lines.isBlank(line, (cell) => cell.text);
}

/** The field to go to. Going on from the end of the last line makes a new one. */
function stopAfter(from: HTMLElement, step: 1 | -1, everyField: boolean): HTMLElement | undefined {
  const fields = all(from.closest("form"), CELL);
  const index = fields.indexOf(from);
  const ahead = step > 0 ? fields.slice(index + 1) : fields.slice(0, index).reverse();
  const [line, session] = [from.closest<HTMLElement>(LINE), Session.of(from)];
  const next = ahead.find((wrapper) => isStop(wrapper, everyField));
  if (step < 0 || !line || !session) return next;

  if (!everyField && leavesGrid(from, line, session)) {
    const outside = (wrapper: HTMLElement): boolean => !wrapper.closest(LINE) && isStop(wrapper);
    return ahead.find(outside) ?? fields.find(outside);
  }
  if (next?.closest(LINE) || !session.lines.canChange) return next;
  // Ctrl+Enter must be able to reach skipped fields below the grid too.
  return everyField && session.lines.isBlank(line, (cell) => cell.text)
    ? next
    : firstStopIn(session.lines.add());
}

/** Commits a field and moves on from it. Returns whether there was anywhere to go. */
export function advance(from: HTMLElement, step: 1 | -1 = 1, everyField = false): boolean {
  Session.of(from)?.commit();
  const stop = stopAfter(from, step, everyField);
  focusField(stop);
  return stop !== undefined;
}

on("keydown", CELL, (wrapper, event) => {
  const isEnter = event.key === "Enter";
  if (isComposing(event) || event.altKey || !(isEnter || (event.key === "Tab" && !event.ctrlKey))) return;
  if (isEnter && !event.shiftKey && "enterSubmits" in wrapper.dataset) {
    event.preventDefault();
    return wrapper.closest("form")?.requestSubmit();
  }
  const hasMoved = advance(wrapper, event.shiftKey ? -1 : 1, event.ctrlKey || event.metaKey);
  // At either end Tab goes on to the buttons, as the browser would. Enter never does.
  if (hasMoved || isEnter) event.preventDefault();
});
