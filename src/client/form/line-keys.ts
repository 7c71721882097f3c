import { isComposing, on } from "../dom.ts";
import { keysOf } from "../shortcuts.ts";
import type { Cell } from "./cell.ts";
import { onCell } from "./editing.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import { firstStopIn, focusField } from "./sequence.ts";
import { Session } from "./session.ts";

/** The cell that had the focus last, since clicking a button takes the focus away. */
const current = new WeakMap<Session, Cell>();

type LineAction = (session: Session, line: HTMLElement | undefined, column: string | undefined) => void;

function focusColumn(line: HTMLElement | undefined, column: string | undefined): void {
  const cell = line && cellsOfLine(line).find(({ name, input }) => name === column && !input.disabled);
  focusField(cell?.wrapper ?? firstStopIn(line));
}

function neighbour(session: Session, line: HTMLElement, step: 1 | -1): HTMLElement | undefined {
  const { shown } = session.lines;
  return shown[shown.indexOf(line) + step];
}

function moving(step: 1 | -1): LineAction {
  return (session, line, column) => {
    const other = line && neighbour(session, line, step);
    if (!line || !other) return;
    // Moving the other line leaves the focus undisturbed.
    line[step > 0 ? "before" : "after"](other);
    session.changeLines();
    focusColumn(line, column);
    line.scrollIntoView({ block: "nearest" });
  };
}

const actions: Readonly<Record<string, LineAction>> = {
  add({ lines }) {
    const last = lines.shown.at(-1);
    focusField(firstStopIn(last && lines.isBlank(last, (cell) => cell.text) ? last : lines.add()));
  },
  insert: ({ lines }, line) => focusField(firstStopIn(lines.add(line))),
  duplicate(session, line, column) {
    if (!line) return;
    const copy = session.lines.add(line.nextElementSibling);
    const pairs = cellsOfLine(copy).flatMap((to, index) => ({ to, from: cellsOfLine(line)[index] ?? to }));
    for (const { from, to } of pairs) to.receive({ text: from.text });
    // A fill may still be on its way to the original, so the copy is made again when that has landed.
    session.changeLines(() => {
      for (const { from, to } of pairs) to.receive({ ...from.settled, state: from.state });
    });
    focusColumn(copy, column);
  },
  remove(session, line, column) {
    if (!line) return;
    const next = neighbour(session, line, 1) ?? neighbour(session, line, -1);
    focusColumn(next ?? session.lines.add(), next && column);
    session.lines.hide(line);
    session.changeLines(() => line.remove());
  },
  moveUp: moving(-1),
  moveDown: moving(1),
};

onCell("focusin", (cell, session) => cell.line !== undefined && current.set(session, cell));

on("click", "[data-line-action]", (button) => {
  const session = Session.of(button);
  if (!session) return;
  session.commit();
  const name = button.dataset.lineAction ?? "";
  const cell = current.get(session);
  // From the head, a key must not remove or move a line that the user is not looking at.
  const isAtLine = document.activeElement?.closest("[data-grid]") || document.activeElement === document.body;
  const line = isAtLine ? cell?.wrapper.closest<HTMLElement>(`${LINE}:not([hidden])`) : undefined;
  actions[name]?.(session, line ?? undefined, cell?.name);
});

onCell("keydown", (cell, session, event) => {
  const step = ({ ArrowDown: 1, ArrowUp: -1 } as const)[keysOf(event) as "ArrowDown" | "ArrowUp"];
  const line = cell.wrapper.closest<HTMLElement>(LINE);
  if (!step || !line || isComposing(event) || !cell.input.matches("input")) return;
  event.preventDefault();
  session.commit();
  const other = neighbour(session, line, step);
  if (other) focusColumn(other, cell.name);
  else if (step > 0 && session.lines.canChange) actions.add?.(session, line, cell.name);
});
