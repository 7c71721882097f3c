import { type Patch, pathOfEdit, type ShownState } from "../../forms/protocol.ts";
import { specialTypes } from "../../values/special-types.ts";
import { element, one } from "../dom.ts";
import { emit } from "../events.ts";
import { stampOf, t } from "../page.ts";
import { type Input, inputOf, readState, readText, writeState, writeText } from "./controls.ts";

export const CELL = "[data-field]";

const cells = new WeakMap<Element, Cell>();

/** One field of the head or of a line, and what the browser knows of it besides its text. */
export class Cell {
  readonly name: string;
  readonly line: string | undefined;
  readonly isComputed: boolean;
  /** The text as of the edits that have been through the queue. */
  settled: Patch;
  /** The text when the user last left it, or that a reply has put there since. */
  committed: string;
  /** Typed into, and not left yet. */
  isDirty = false;
  /** How many of its edits have yet to leave the queue. */
  waiting = 0;
  #input: Input;

  static of(element: Element): Cell | undefined {
    const wrapper = element.closest<HTMLElement>(CELL);
    const known = wrapper && cells.get(wrapper);
    const input = wrapper && !known && (inputOf(wrapper) ?? document.createElement("input"));
    return known || (input ? new Cell(wrapper, input) : undefined);
  }

  private constructor(
    readonly wrapper: HTMLElement,
    input: Input,
  ) {
    cells.set(wrapper, this);
    this.#input = input;
    this.name = wrapper.dataset.field ?? "";
    this.isComputed = wrapper.dataset.readonly === "computed";
    this.line = wrapper.closest<HTMLElement>("[data-line]")?.dataset.line;
    this.committed = this.text;
    this.settled = { text: this.committed };
  }

  /** Of radios, this is whichever is checked now. */
  get input(): Input {
    if (this.#input.type === "radio" || !this.#input.parentNode)
      this.#input = inputOf(this.wrapper) ?? this.#input;
    return this.#input;
  }

  get path(): string {
    return pathOfEdit({ field: this.name, line: this.line });
  }

  get isLookup(): boolean {
    return this.wrapper.dataset.type === "lookup";
  }

  get isLocked(): boolean {
    return "readonly" in this.wrapper.dataset || this.input.disabled;
  }

  get problem(): string | undefined {
    return one(this.wrapper, ".problem")?.textContent;
  }

  get state(): ShownState {
    return readState(this.wrapper, this.input);
  }

  get text(): string {
    return readText(this.input);
  }

  /** A focused field stays selected, so that the next key replaces the new text as it would have the old. */
  set text(text: string) {
    if (text === this.text) return;
    const { wrapper, input } = this;
    writeText(wrapper, input, text);
    if (input === document.activeElement && "select" in input) input.select();
    emit(wrapper, "rewritten");
  }

  /** Formats a special type at once, with the code that the server uses, or says why it cannot. */
  format(): void {
    const type = specialTypes.get(this.wrapper.dataset.type ?? "");
    const formats = stampOf(this.wrapper)?.formats;
    const text = this.text.trim();
    this.flag(undefined);
    if (!type || !formats || text === "") return;
    const parsed = type.parse(text, formats);
    const problem =
      parsed.problem ?? (text === this.settled.text ? undefined : type.check?.(parsed.value, formats));
    if (!parsed.problem) this.text = type.format(parsed.value, formats);
    this.flag(problem && { code: problem.code, message: t(problem.code, problem.params) });
  }

  /** Takes the server's word for the cell, but never over anything that the user has typed since. */
  receive({ state, ...content }: Patch): void {
    if (state) writeState(this.wrapper, state);
    if (content.text === undefined && !content.problem) return;
    // A password's text never comes back.
    const text = content.text ?? this.settled.text ?? "";
    this.settled = { ...content, text };
    if (this.waiting > 0) return;
    this.committed = text;
    if (!this.isDirty) this.text = text;
    one(this.wrapper, ".caption")?.replaceChildren(content.caption ?? "");
    this.flag(content.problem);
  }

  flag(problem: Patch["problem"]): void {
    const { wrapper, input } = this;
    const earlier = one(wrapper, ".problem");
    if (!earlier && !problem) return;
    earlier?.remove();
    input.ariaInvalid = problem ? "true" : null;
    if (problem) {
      const note = { id: `${wrapper.id}-problem`, className: "problem", textContent: problem.message };
      wrapper.appendChild(element("span", note)).dataset.code = problem.code;
    }
    input.setAttribute("aria-describedby", (one(wrapper, ".problem") ?? one(wrapper, ".help"))?.id ?? "");
  }
}

export function cellsIn(root: ParentNode): Cell[] {
  return [...root.querySelectorAll(CELL)].flatMap((wrapper) => Cell.of(wrapper) ?? []);
}

/** The cells outside the lines. It steps round those, which may be thousands. */
export function headCells(root: Element): Cell[] {
  const lines = one(root, "[data-lines]");
  const within = (part: Element): Cell[] => {
    if (part === lines) return [];
    if (part.matches(CELL)) return [Cell.of(part) ?? []].flat();
    return lines && part.contains(lines) ? [...part.children].flatMap(within) : cellsIn(part);
  };
  return within(root);
}
