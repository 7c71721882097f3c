import { TEMPLATE_KEY } from "../../forms/protocol.ts";
import { all, one, randomKey } from "../dom.ts";
import { type Cell, cellsIn, isReadOnly } from "./cell.ts";

export const LINE = "[data-line]";

const cellsOfLines = new WeakMap<Element, Cell[]>();

export function cellsOfLine(line: Element): Cell[] {
  const cells = cellsOfLines.get(line) ?? cellsIn(line);
  cellsOfLines.set(line, cells);
  return cells;
}

/** The lines of a form, as elements. */
export class Lines {
  readonly #body: HTMLElement | undefined;
  readonly #template: HTMLTemplateElement | undefined;
  readonly #defaults: readonly string[];

  constructor(form: HTMLElement) {
    this.#body = one(form, "[data-lines]");
    this.#template = one<HTMLTemplateElement>(form, "[data-grid] > template");
    this.#defaults = this.#template ? cellsIn(this.#template.content).map((cell) => cell.text) : [];
  }

  get canChange(): boolean {
    return this.#template !== undefined;
  }

  /** Includes lines that the user has removed but the queue has not reached yet. Those are hidden. */
  get all(): HTMLElement[] {
    return [...(this.#body?.children ?? [])] as HTMLElement[];
  }

  get shown(): HTMLElement[] {
    return this.all.filter((line) => !line.hidden);
  }

  /** A line with nothing but defaults in it is neither calculated with nor stored. */
  isBlank(line: Element, textOf = (cell: Cell): string | undefined => cell.settled.text): boolean {
    const holdsNothing = (cell: Cell, index: number): boolean =>
      isReadOnly(cell.input) || textOf(cell) === "" || textOf(cell) === this.#defaults[index];
    return this.canChange && cellsOfLine(line).every(holdsNothing);
  }

  /** Makes a line from the template, before another or else at the end. */
  add(before: Element | null = null): HTMLElement {
    const holder = document.createElement("template");
    holder.innerHTML = this.#template?.innerHTML.replaceAll(TEMPLATE_KEY, randomKey(8)) ?? "";
    const line = document.importNode(holder.content.children[0] as HTMLElement, true);
    this.#body?.insertBefore(line, before);
    return line;
  }

  /** Takes a line out of sight. Replies that are on their way still find its cells. */
  hide(line: HTMLElement): void {
    line.hidden = true;
    for (const wrapper of all(line, "[data-locator]")) delete wrapper.dataset.locator;
  }
}
