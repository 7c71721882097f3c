import { isComposing, on } from "../dom.ts";
import { focusComponent } from "../kit/components.ts";
import { keysOf } from "../kit/shortcuts.ts";
import { copyLines } from "./clipboard.ts";
import { onCell } from "./editing.ts";
import { openLine } from "./line-dialog.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import { select } from "./selection.ts";
import { Session } from "./session.ts";
import { firstStopIn } from "./stops.ts";

type LineAction = (session: Session, line: HTMLElement | undefined) => unknown;

function focusLine({ lines }: Session, line: HTMLElement | undefined, keepColumn = true): void {
  const cells = line ? cellsOfLine(line).filter(({ wrapper }) => wrapper.checkVisibility()) : [];
  const same = keepColumn
    ? cells.find(({ name, input }) => name === lines.current?.name && !input.disabled)
    : undefined;
  focusComponent(same?.wrapper ?? firstStopIn(line) ?? cells[0]?.wrapper);
}

function start(session: Session, line: HTMLElement): void {
  if (session.lines.isInline) focusLine(session, line, false);
  else openLine(session, line);
}

function moving(step: 1 | -1): LineAction {
  return (session, line) => {
    const other = line && session.lines.neighbour(line, step);
    if (!line || !other) return;
    // Moving the other line leaves the focus undisturbed.
    line[step > 0 ? "before" : "after"](other);
    session.changeLines();
    focusLine(session, line);
    line.scrollIntoView({ block: "nearest" });
  };
}

const actions: Readonly<Record<string, LineAction>> = {
  add(session) {
    const last = session.lines.shown.at(-1);
    start(session, last && session.lines.looksBlank(last) ? last : session.lines.add());
  },
  insert: (session, line) => start(session, session.lines.add(line)),
  duplicate(session, line) {
    if (!line) return;
    const copy = session.lines.add(line.nextElementSibling);
    const pairs = cellsOfLine(copy).map((to, index) => ({ to, from: cellsOfLine(line)[index] ?? to }));
    for (const { from, to } of pairs) to.receive({ text: from.text });
    // A fill may still be on its way to the original, so the copy is made again when that has landed.
    session.changeLines(() => {
      for (const { from, to } of pairs) to.receive({ ...from.settled, state: from.state });
    });
    focusLine(session, copy);
  },
  remove(session, line) {
    const { lines } = session;
    const doomed = lines.selected.length > 0 ? lines.selected : line ? [line] : [];
    if (!doomed[0]) return;
    const index = lines.shown.indexOf(doomed[0]);
    const rest = lines.shown.filter((other) => !doomed.includes(other));
    const next = rest[index] ?? rest.at(-1);
    focusLine(session, next ?? (lines.isInline ? lines.add() : undefined), next !== undefined);
    session.removeLines(doomed);
  },
  moveUp: moving(-1),
  moveDown: moving(1),
  edit: (session, line) => line && openLine(session, line),
  expand: (session, line) => line && openLine(session, line),
  select: (session, line) => line && select(session, line, line.ariaSelected !== "true"),
  copy: copyLines,
};

on("click", "[data-line-action]", (button) => {
  const session = Session.of(button);
  if (!session) return;
  session.commit();
  // From the head, a key must not remove or move a line that the user is not looking at.
  const isAtLine = document.activeElement?.closest("[data-grid]") || document.activeElement === document.body;
  const line = button.closest<HTMLElement>(LINE) ?? (isAtLine ? session.lines.currentLine : undefined);
  actions[button.dataset.lineAction ?? ""]?.(session, line);
});

const ARROWS: Readonly<Record<string, 1 | -1>> = { ArrowDown: 1, ArrowUp: -1 };

onCell("keydown", (cell, session, event) => {
  const step = ARROWS[keysOf(event).replace("Shift+", "")];
  const line = cell.wrapper.parentElement;
  if (!step || !line?.matches(LINE) || isComposing(event) || !cell.input.matches("input")) return;
  event.preventDefault();
  session.commit();
  const other = session.lines.neighbour(line, step);
  if (event.shiftKey) for (const chosen of [line, other ?? line]) select(session, chosen, true);
  if (other) focusLine(session, other);
  else if (step > 0 && session.lines.isInline && !event.shiftKey) actions.add?.(session, line);
});

// A table that is not typed into is one stop for Tab, and the arrows lead into it.
on("keydown", ".grid-scroll", (grid, event) => {
  const session = Session.of(grid);
  if (event.target !== grid || !session || !ARROWS[keysOf(event)]) return;
  event.preventDefault();
  focusLine(session, session.lines.currentLine ?? session.lines.shown[0]);
});
