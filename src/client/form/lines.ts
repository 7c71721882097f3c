import { TEMPLATE_KEY } from "../../forms/protocol.ts";
import { all, one, randomKey } from "../dom.ts";
import { whenAdded } from "../swap.ts";
import { type Cell, cellsIn } from "./cell.ts";

export const LINE = "[data-line]";

const cellsOfLines = new WeakMap<Element, Cell[]>();

export function cellsOfLine(line: Element): Cell[] {
  const cells = cellsOfLines.get(line) ?? cellsIn(line);
  cellsOfLines.set(line, cells);
  return cells;
}

// The first calculation would otherwise have to get to know every line of a long document.
whenAdded("[data-lines]", (body) => {
  const unread = [...body.children];
  function readSome(idle: IdleDeadline): void {
    while (unread.length > 0 && idle.timeRemaining() > 0) unread.splice(-10).map(cellsOfLine);
    if (unread.length > 0) requestIdleCallback(readSome);
  }
  window.requestIdleCallback?.(readSome);
});

/** The lines of a form, as elements. */
export class Lines {
  readonly grid: HTMLElement | undefined;
  /** The cell that had the focus last, since clicking a button takes the focus away. */
  current: Cell | undefined;
  readonly #body: HTMLElement | undefined;
  readonly #template: HTMLTemplateElement | undefined;
  readonly #defaults: readonly string[];

  constructor(form: HTMLElement) {
    this.grid = one(form, "[data-grid]");
    this.#body = one(form, "[data-lines]");
    this.#template = one<HTMLTemplateElement>(form, "[data-grid] > template");
    this.#defaults = this.#template ? cellsIn(this.#template.content).map((cell) => cell.text) : [];
  }

  get canChange(): boolean {
    return this.#template !== undefined;
  }

  get isInline(): boolean {
    return this.canChange && this.grid?.dataset.grid === "inline";
  }

  /** Includes lines that the user has removed but the queue has not reached yet. Those are hidden. */
  get all(): HTMLElement[] {
    return [...(this.#body?.children ?? [])] as HTMLElement[];
  }

  get shown(): HTMLElement[] {
    return this.all.filter((line) => !line.hidden);
  }

  get selected(): HTMLElement[] {
    return this.all.filter((line) => line.ariaSelected === "true" && !line.hidden);
  }

  get currentLine(): HTMLElement | undefined {
    const line = this.current?.wrapper.closest<HTMLElement>(LINE);
    return line?.isConnected && !line.hidden ? line : undefined;
  }

  /** What an action applies to: the selected lines or, if there are none, the current one. */
  get chosen(): HTMLElement[] {
    const { selected, currentLine } = this;
    return selected.length > 0 || !currentLine ? selected : [currentLine];
  }

  neighbour(line: HTMLElement, step: 1 | -1): HTMLElement | undefined {
    const { shown } = this;
    return shown[shown.indexOf(line) + step];
  }

  /** A line with nothing but defaults in it is neither calculated with nor stored. */
  isBlank(line: Element, textOf = (cell: Cell): string | undefined => cell.settled.text): boolean {
    const holdsNothing = (cell: Cell, index: number): boolean =>
      textOf(cell) === "" || textOf(cell) === this.#defaults[index] || cell.isComputed;
    return this.canChange && cellsOfLine(line).every(holdsNothing);
  }

  /** The same, by what is on screen rather than by what has been through the queue. */
  looksBlank(line: Element): boolean {
    return this.isBlank(line, (cell) => cell.text);
  }

  /** Makes a line from the template, before another or else at the end. */
  add(before: Element | null = null, key = randomKey(8)): HTMLElement {
    const holder = document.createElement("template");
    holder.innerHTML = this.#template?.innerHTML.replaceAll(TEMPLATE_KEY, key) ?? "";
    const line = document.importNode(holder.content.children[0] as HTMLElement, true);
    this.#body?.insertBefore(line, before);
    return line;
  }

  /** Takes a line out of sight. Replies that are on their way still find its cells. */
  hide(line: HTMLElement): void {
    line.hidden = true;
    for (const wrapper of all(line, "[data-locator]")) delete wrapper.dataset.locator;
  }

  /** Puts the server's lines in place of the present ones, except any that the user has typed into since. */
  replace(lines: readonly HTMLElement[]): void {
    const isInUse = (line: HTMLElement): boolean =>
      cellsOfLine(line).some((cell) => cell.isDirty || cell.waiting > 0) ||
      (line.contains(document.activeElement) && this.looksBlank(line));
    const kept = new Set(this.all.filter(isInUse).map(({ dataset }) => dataset.line));
    for (const line of this.all) if (!kept.has(line.dataset.line)) line.remove();
    this.#body?.prepend(...lines.filter(({ dataset }) => !kept.has(dataset.line)));
    if (this.isInline && this.shown.length === 0) this.add();
  }
}
