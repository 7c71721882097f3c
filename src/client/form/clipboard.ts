import { MAX_LINES } from "../../forms/protocol.ts";
import { specialTypes } from "../../values/special-types.ts";
import { guard, readBlock, writeBlock } from "../../values/tab-separated.ts";
import { t } from "../page.ts";
import type { Cell } from "./cell.ts";
import { onCell } from "./editing.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import type { Session } from "./session.ts";
import { isStop } from "./stops.ts";

function columnsOf(line: Element): Cell[] {
  return cellsOfLine(line).filter(({ wrapper }) => !wrapper.matches(".expanded, .absent"));
}

function blockOf({ lines }: Session): string {
  const copied =
    lines.selected.length > 0 ? lines.selected : lines.shown.filter((line) => !lines.looksBlank(line));
  const isText = ({ wrapper }: Cell): boolean =>
    !specialTypes.has(wrapper.dataset.type ?? "") || wrapper.dataset.type === "rightText";
  return writeBlock(
    copied.map((line) => columnsOf(line).map((cell) => (isText(cell) ? guard(cell.text) : cell.text))),
  );
}

/** Copies the selected lines, or all of them. The newer clipboard API would need HTTPS. */
export function copyLines(session: Session): void {
  const write = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", blockOf(session));
  };
  document.addEventListener("copy", write);
  document.execCommand("copy");
  document.removeEventListener("copy", write);
}

onCell("copy", (cell, session, event) => {
  if (
    cell.line === undefined ||
    session.lines.grid?.dataset.select === "single" ||
    session.lines.selected.length === 0
  )
    return;
  event.preventDefault();
  event.clipboardData?.setData("text/plain", blockOf(session));
});

/** The columns that a block goes into: those that Enter visits or, if it is wider or starts elsewhere, all. */
function targetsOf(line: Element, start: Cell, width: number): string[] {
  const rest = columnsOf(line).slice(columnsOf(line).indexOf(start));
  const stops = rest.filter(({ wrapper }) => isStop(wrapper));
  return (stops[0] === start && width <= stops.length ? stops : rest).map(({ name }) => name);
}

onCell("paste", (start, session, event) => {
  const { lines, status } = session;
  const first = start.wrapper.parentElement;
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!first?.matches(LINE) || !lines.canChange || !/[\t\r\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  const block = readBlock(text);
  const given = Math.max(...block.map((row) => row.findLastIndex((cell) => cell.trim() !== "") + 1));
  const targets = targetsOf(first, start, given);
  const below = lines.shown.slice(lines.shown.indexOf(first));
  const isTooLong = lines.shown.length - below.length + block.length > MAX_LINES;
  if (isTooLong || given > targets.length) {
    const message = isTooLong
      ? t("browser.pasteTooLong", { limit: MAX_LINES })
      : t("browser.pasteTooWide", { given, room: targets.length });
    status.complaints = [{ locator: "", message }];
    return status.refresh();
  }

  // These edits are queued in one go, so they leave in one request.
  session.together(() => {
    for (const [index, row] of block.entries()) {
      const cells = cellsOfLine(below[index] ?? lines.add());
      for (const [column, text] of row.entries()) {
        const cell = cells.find(({ name }) => name === targets[column]);
        if (cell && !cell.isLocked && text.trim() !== "") session.enter(cell, text.trim());
      }
    }
  });
});
