import { on } from "../dom.ts";
import { emit } from "../events.ts";
import { onCell } from "./editing.ts";
import { LINE } from "./lines.ts";
import { Session } from "./session.ts";

function isSingle({ lines }: Session): boolean {
  return lines.grid?.dataset.select === "single";
}

function clear({ lines }: Session): void {
  for (const line of lines.selected) line.ariaSelected = null;
}

export function select(session: Session, line: HTMLElement, isSelected: boolean): void {
  if (isSingle(session)) clear(session);
  line.ariaSelected = isSelected ? "true" : null;
  emit(session.form, "settled");
}

onCell("focusin", (cell, session) => {
  const [before, line] = [session.lines.currentLine, cell.wrapper.closest<HTMLElement>(LINE)];
  if (!line) return;
  session.lines.current = cell;
  if (isSingle(session)) select(session, line, true);
  else if (line !== before) emit(session.form, "settled");
});

// A selection that is forgotten must not be what a later Alt+X removes.
onCell("input", (_, session) => !isSingle(session) && clear(session));
onCell("keydown", (_, session, event) => event.key === "Escape" && !isSingle(session) && clear(session));

on("click", `${LINE} > .line-number`, (number, event) => {
  const [session, line] = [Session.of(number), number.parentElement];
  if (!session || !line) return;
  const { shown, selected } = session.lines;
  const ends = [line, (event.shiftKey && !isSingle(session) && selected[0]) || line].map((end) =>
    shown.indexOf(end),
  );
  const isSelected = event.shiftKey || line.ariaSelected !== "true";
  for (const between of shown.slice(Math.min(...ends), Math.max(...ends) + 1))
    select(session, between, isSelected);
});
