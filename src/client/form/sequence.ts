import { all, isComposing, on, one } from "../dom.ts";
import { emit } from "../events.ts";
import { focusComponent } from "../kit/components.ts";
import { CELL, Cell } from "./cell.ts";
import { LINE } from "./lines.ts";
import { cellAt } from "./references.ts";
import { Session } from "./session.ts";
import { firstStopIn, isStop } from "./stops.ts";

function leavesGrid(from: HTMLElement, line: HTMLElement, session: Session): boolean {
  const cell = Cell.of(from);
  if (from !== firstStopIn(line) || cell?.text.trim() !== "") return false;
  return cell.state.required || session.lines.looksBlank(line);
}

/** A form's fields in sequence. A modal's count only while it is open, and a pop-up table is one stop a line. */
function fieldsAround(from: HTMLElement): HTMLElement[] {
  const scope = from.closest(`${LINE} > dialog`) ?? from.closest("form");
  const orderOf = ({ dataset }: HTMLElement): number => Number(dataset.order ?? Number.MAX_SAFE_INTEGER);
  const passed = "dialog:not([open]) *, [data-grid=popup] [data-line] > :not(:nth-child(2))";
  const fields = all(scope, one(scope, "dialog, [data-grid=popup]") ? `${CELL}:not(${passed})` : CELL);
  if (!fields.includes(from))
    fields.splice(
      fields.findLastIndex(
        (field) => field.compareDocumentPosition(from) & Node.DOCUMENT_POSITION_FOLLOWING,
      ) + 1,
      0,
      from,
    );
  return one(scope, "[data-order]") ? fields.sort((a, b) => orderOf(a) - orderOf(b)) : fields;
}

/** The field to go to. Going on from the end of the last line makes a new one. */
function stopAfter(
  from: HTMLElement,
  step: 1 | -1,
  everyField: boolean,
  seen = new Set<Element>(),
): HTMLElement | undefined {
  const named = from.dataset[step > 0 ? "next" : "previous"];
  const custom = named && !seen.has(from) && cellAt(from, named)?.wrapper;
  if (custom) return isStop(custom, true) ? custom : stopAfter(custom, step, everyField, seen.add(from));

  const [line, session] = [from.closest<HTMLElement>(LINE), Session.of(from)];
  // Most steps stay within a line, and need not look at a thousand others.
  if (
    step > 0 &&
    line &&
    session?.lines.isInline &&
    !one(line, "dialog, [data-order]") &&
    !leavesGrid(from, line, session)
  ) {
    const cells = all(line, CELL);
    const beside = cells.slice(cells.indexOf(from) + 1).find((wrapper) => isStop(wrapper, everyField));
    if (beside) return beside;
  }
  const fields = fieldsAround(from);
  const index = fields.indexOf(from);
  const ahead = step > 0 ? fields.slice(index + 1) : fields.slice(0, index).reverse();
  const next = ahead.find((wrapper) => isStop(wrapper, everyField));
  if (step < 0 || !line || !session?.lines.isInline || from.closest(`${LINE} > dialog`)) return next;

  if (!everyField && leavesGrid(from, line, session)) {
    const outside = (wrapper: HTMLElement): boolean => !wrapper.closest(LINE) && isStop(wrapper);
    return ahead.find(outside) ?? fields.find(outside);
  }
  // Ctrl+Enter must be able to reach skipped fields below the grid too.
  if (next?.closest(LINE) || (everyField && session.lines.looksBlank(line))) return next;
  return firstStopIn(session.lines.add());
}

/** Commits a field and moves on from it. Returns whether there was anywhere to go. */
export function advance(from: HTMLElement, step: 1 | -1 = 1, everyField = false): boolean {
  Session.of(from)?.commit();
  const stop = stopAfter(from, step, everyField);
  focusComponent(stop);
  return stop !== undefined;
}

on("keydown", CELL, (wrapper, event) => {
  const isEnter = event.key === "Enter";
  if (isComposing(event) || event.altKey || !(isEnter || (event.key === "Tab" && !event.ctrlKey))) return;
  if (isEnter && (event.target as Element).closest("button, a")) return;
  const isForward = !event.shiftKey;
  if (isEnter && isForward && "enterSubmits" in wrapper.dataset) {
    event.preventDefault();
    return wrapper.closest("form")?.requestSubmit();
  }
  // A pop-up table and a multi-select lookup open a dialog instead.
  if (isForward && !emit(wrapper, "leaving", { isEnter })) return event.preventDefault();
  const hasMoved = advance(wrapper, isForward ? 1 : -1, event.ctrlKey || event.metaKey);
  // At either end Tab goes on to the buttons, as the browser would. Enter never does.
  if (hasMoved || isEnter) event.preventDefault();
});
