import { type Patch, pathOfEdit } from "../../forms/protocol.ts";
import { specialTypes } from "../../values/special-types.ts";
import { one } from "../dom.ts";
import { stampOf, t } from "../page.ts";

export type Input = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const CELL = "[data-field]";

export function inputOf(wrapper: Element): Input | undefined {
  return one<Input>(wrapper, "input, textarea, select");
}

export function isReadOnly(input: Input): boolean {
  return input.hasAttribute("readonly") || input.ariaReadOnly === "true";
}

const cells = new WeakMap<Element, Cell>();

/** One field of the head or of a line, and what the browser knows of it besides its text. */
export class Cell {
  readonly name: string;
  readonly line: string | undefined;
  /** The text as of the edits that have been through the queue. */
  settled: Patch;
  /** The text when the user last left it, or that a reply has put there since. */
  committed: string;
  /** Typed into, and not left yet. */
  isDirty = false;
  /** How many of its edits have yet to leave the queue. */
  waiting = 0;

  static of(element: Element): Cell | undefined {
    const wrapper = element.closest<HTMLElement>(CELL);
    const known = wrapper && cells.get(wrapper);
    const input = wrapper && !known && inputOf(wrapper);
    return known || (input ? new Cell(wrapper, input) : undefined);
  }

  private constructor(
    readonly wrapper: HTMLElement,
    readonly input: Input,
  ) {
    cells.set(wrapper, this);
    this.name = wrapper.dataset.field ?? "";
    this.line = wrapper.closest<HTMLElement>("[data-line]")?.dataset.line;
    this.committed = this.text;
    this.settled = { text: this.committed };
  }

  get path(): string {
    return pathOfEdit({ field: this.name, line: this.line });
  }

  get isLookup(): boolean {
    return this.wrapper.dataset.type === "lookup";
  }

  get problem(): string | undefined {
    return one(this.wrapper, ".problem")?.textContent;
  }

  get state(): NonNullable<Patch["state"]> {
    const { wrapper, input } = this;
    return {
      label: input.ariaLabel ?? one(wrapper, "label")?.textContent ?? "",
      required: input.ariaRequired === "true",
      readOnly: isReadOnly(input),
      disabled: input.disabled,
      hidden: wrapper.hidden === true,
    };
  }

  get text(): string {
    return this.input.type === "checkbox"
      ? String((this.input as HTMLInputElement).checked)
      : this.input.value;
  }

  /** A focused field stays selected, so that the next key replaces the new text as it would have the old. */
  set text(text: string) {
    if (text === this.text) return;
    if (this.input.type === "checkbox") (this.input as HTMLInputElement).checked = text === "true";
    else this.input.value = text;
    if (this.input === document.activeElement && "select" in this.input) this.input.select();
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
    if (state) this.#restate(state);
    if (content.text === undefined) return;
    this.settled = content;
    if (this.waiting > 0) return;
    this.committed = content.text;
    if (!this.isDirty) this.text = content.text;
    one(this.wrapper, ".caption")?.replaceChildren(content.caption ?? "");
    this.flag(content.problem);
  }

  flag(problem: Patch["problem"]): void {
    one(this.wrapper, ".problem")?.remove();
    this.input.ariaInvalid = problem ? "true" : null;
    this.input.removeAttribute("aria-describedby");
    if (!problem) return;
    const id = `${this.wrapper.id}-problem`;
    this.wrapper.append(
      Object.assign(document.createElement("span"), {
        id,
        className: "problem",
        textContent: problem.message,
      }),
    );
    this.input.setAttribute("aria-describedby", id);
  }

  #restate({ label, required, readOnly, disabled, hidden }: NonNullable<Patch["state"]>): void {
    const { wrapper, input } = this;
    one(wrapper, "label")?.replaceChildren(label);
    wrapper.hidden = hidden;
    input.disabled = disabled;
    input.ariaRequired = required ? "true" : null;
    input.tabIndex = readOnly || "skip" in wrapper.dataset ? -1 : 0;
    if (input.matches("select, [type=checkbox]")) input.ariaReadOnly = readOnly ? "true" : null;
    else input.toggleAttribute("readonly", readOnly);
  }
}

export function cellsIn(root: ParentNode): Cell[] {
  return [...root.querySelectorAll(CELL)].flatMap((wrapper) => Cell.of(wrapper) ?? []);
}
