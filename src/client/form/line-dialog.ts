import { element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { focusComponent } from "../kit/components.ts";
import { dialogFrom, openDialog, whenClosed } from "../kit/dialogs.ts";
import type { Cell } from "./cell.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import { Session } from "./session.ts";

/** Lends a cell to the dialog, leaving its text in the row. Returns the way back. */
function lend({ wrapper, text, state }: Cell, body: Element | undefined): () => void {
  const { className } = wrapper;
  const placeholder = element("div", {
    className: `${className} lent`,
    textContent: text,
  });
  const row = element("div", { className: "lent-field", hidden: state.hidden });
  row.append(element("span", { textContent: state.texts.label }));
  wrapper.replaceWith(placeholder);
  Object.assign(wrapper, { className: "control", role: null });
  row.append(wrapper);
  body?.append(row);
  return () => placeholder.replaceWith(Object.assign(wrapper, { className, role: "gridcell" }));
}

/**
 * Opens a line's further fields or, in a pop-up table, all of them. They are the line's own cells, moved,
 * so that fills, calculations and typing ahead work as they do in the row.
 */
export function openLine(session: Session, line: HTMLElement): void {
  const { lines } = session;
  const isWhole = lines.grid?.dataset.grid === "popup";
  const cells = cellsOfLine(line).filter(({ wrapper }) => isWhole || wrapper.matches(".expanded"));
  if (one(line, "dialog") || cells.length === 0) return;
  const [before, wasBlank, returnTo] = [cells.map(({ text }) => text), lines.looksBlank(line), lines.current];
  const dialog = dialogFrom("line", line);
  const giveBack = cells.map((cell) => lend(cell, one(dialog, ".dialog-body")));
  line.append(dialog);
  whenClosed(dialog, ({ result }) => {
    session.commit();
    for (const give of giveBack) give();
    dialog.remove();
    if (isWhole && (result === "ok" ? lines.looksBlank(line) : wasBlank)) {
      session.removeLines([line]);
      one(lines.grid, ".grid-scroll")?.focus();
      return;
    }
    // In order, so that what a lookup fills again is then put back too.
    const isChanged = cells.some((cell, index) => cell.text !== before[index]);
    for (const [index, cell] of cells.entries()) {
      if (result !== "ok" && isChanged && !cell.isLocked) session.enter(cell, before[index] ?? "");
    }
    focusComponent(
      returnTo?.wrapper.parentElement === line && !returnTo.wrapper.matches(".expanded")
        ? returnTo.wrapper
        : line,
    );
  });
  openDialog(dialog);
  focusComponent(dialog);
}

function openAt(element: Element): void {
  const [session, line] = [Session.of(element), element.closest<HTMLElement>(LINE)];
  if (session && line) openLine(session, line);
}

const IN_POPUP_ROW = `[data-grid=popup] ${LINE} > [data-field]`;

hear("expand", openAt);
on("dblclick", IN_POPUP_ROW, openAt);

for (const type of ["beforeinput", "daybook:leaving"]) {
  document.addEventListener(
    type,
    (event) => {
      const cell = (event.target as Element).closest(IN_POPUP_ROW);
      if (!cell || (event as CustomEvent).detail?.isEnter === false) return;
      event.preventDefault();
      openAt(cell);
    },
    true,
  );
}
