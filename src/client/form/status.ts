import { one } from "../dom.ts";
import { t } from "../page.ts";
import { Cell } from "./cell.ts";
import type { Lines } from "./lines.ts";

export function flaggedCells(form: Element): Cell[] {
  // The browser keeps this list up, where a selector would search every line at every key.
  return [...form.getElementsByClassName("problem")]
    .filter((problem) => !problem.closest("[data-line][hidden]"))
    .flatMap((problem) => Cell.of(problem) ?? []);
}

/** The line under a form that spells out one problem in full: the focused field's, or else the first. */
export class Status {
  /** Problems that no one field has. */
  complaints: { locator: string; message: string; code?: string }[] = [];

  constructor(
    readonly form: HTMLElement,
    readonly lines: Lines,
  ) {}

  refresh(): void {
    const flagged = flaggedCells(this.form);
    const cell = flagged.find(({ input }) => input === document.activeElement) ?? flagged[0];
    const parts = this.complaints.map(({ message }) => message);
    if (cell) parts.push(this.describe(cell));
    if (flagged.length > 1) parts.push(t("browser.more", { count: flagged.length - 1 }));
    const element = one(this.form, "[data-status]");
    // Writing the same text again would have a screen reader repeat it.
    if (element && element.textContent !== parts.join(" ")) element.textContent = parts.join(" ");
  }

  describe({
    wrapper,
    state: {
      texts: { label },
    },
    line,
    problem: message = "",
  }: Cell): string {
    if (line === undefined) return t("browser.inField", { label, message });
    const number = this.lines.shown.findIndex((shown) => shown.contains(wrapper)) + 1;
    return t("browser.inLine", { line: number, label, message });
  }
}
