import { SEPARATORS } from "../../values/formats.ts";
import { isComposing, on } from "../dom.ts";
import { stampOf } from "../page.ts";
import { CELL, Cell } from "./cell.ts";
import { Session } from "./session.ts";

/** Handles an event on the input of a field in a form. */
export function onCell<Type extends keyof DocumentEventMap>(
  type: Type,
  handle: (cell: Cell, session: Session, event: DocumentEventMap[Type]) => unknown,
): void {
  on(type, `[data-form] ${CELL}`, (wrapper, event) => {
    const [cell, session] = [Cell.of(wrapper), Session.of(wrapper)];
    if (cell && session) handle(cell, session, event);
  });
}

// A cell notes its text when it is first asked for, which must be before that changes.
for (const type of ["beforeinput", "pointerdown"] as const) onCell(type, () => {});

onCell("focusin", (_, session) => session.status.refresh());

on("focusin", "input[type=text], input[type=password], textarea", (input) => {
  // Coming back from another window is not entering the field.
  if (!Cell.of(input)?.isDirty) (input as HTMLInputElement).select();
});

onCell("input", (cell, session, event) => {
  if ((event.target as Element).matches("[type=color]")) return;
  if (cell.isLocked) {
    cell.text = cell.committed;
    return;
  }
  session.typeIn(cell);
  if (cell.input.matches("select, [type=checkbox], [type=radio]")) session.commit(cell);
});

onCell("focusout", (cell, session) => {
  const isWindowLeft = document.activeElement === cell.input;
  if (!isWindowLeft && !("searching" in cell.wrapper.dataset)) session.commit(cell);
});

onCell("keydown", (cell, _, event) => {
  if (isComposing(event)) return;
  if (event.key === "Enter" && event.altKey && cell.input.matches("textarea")) {
    event.preventDefault();
    document.execCommand("insertText", false, "\n");
  }
  // The keypad's mark follows the keyboard's layout, which may not be the company's.
  const isNumber = /^(money|price|quantity|percent|integer)$/.test(cell.wrapper.dataset.type ?? "");
  const formats = isNumber && /^Numpad(Decimal|Comma)$/.test(event.code) && stampOf(cell.wrapper)?.formats;
  if (formats && event.key !== "Delete") {
    event.preventDefault();
    document.execCommand("insertText", false, SEPARATORS[formats.separators].mark);
  }
});

on("submit", "[data-form]", (_, event) => event.preventDefault());

// Captured, so that the first Esc undoes the typing and only the second closes a dialog.
document.addEventListener(
  "keydown",
  (event) => {
    const cell = event.key === "Escape" && !isComposing(event) ? Cell.of(event.target as Element) : undefined;
    if (!cell?.isDirty) return;
    event.preventDefault();
    event.stopPropagation();
    cell.isDirty = false;
    cell.text = cell.committed;
    Session.of(cell.wrapper)?.refresh();
  },
  true,
);
