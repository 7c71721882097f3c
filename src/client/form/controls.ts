import type { ShownState } from "../../forms/protocol.ts";
import { all, element, one } from "../dom.ts";
import { emit } from "../events.ts";

// Reads and writes a field's markup, whichever kind of control it has.

export type Input = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const INPUTS = "input:not([type=color]), textarea, select";

/** The element that takes the focus. */
export function inputOf(wrapper: Element): Input | undefined {
  return one<Input>(wrapper, "[type=radio]:checked") ?? one<Input>(wrapper, INPUTS);
}

export function readText(input: Input): string {
  if (input instanceof HTMLSelectElement)
    return [...input.selectedOptions].map(({ value }) => value).join(",");
  if (input.type === "checkbox") return String((input as HTMLInputElement).checked);
  return input.type === "radio" && !(input as HTMLInputElement).checked ? "" : input.value;
}

export function writeText(wrapper: Element, input: Input, text: string): void {
  if (input instanceof HTMLSelectElement) {
    const chosen = input.multiple ? text.split(",").filter(Boolean) : [text];
    // A value that is not on offer stays in view, for the user to see why it is refused.
    for (const value of chosen)
      if (![...input.options].some((option) => option.value === value)) input.add(new Option(value, value));
    for (const option of input.options) option.selected = chosen.includes(option.value);
  } else if (input.type === "radio") {
    for (const radio of all<HTMLInputElement>(wrapper, "[type=radio]")) radio.checked = radio.value === text;
  } else if (input.type === "checkbox") (input as HTMLInputElement).checked = text === "true";
  else input.value = text;
}

function choicesIn(wrapper: Element): ShownState["choices"] {
  const offered = all<HTMLOptionElement>(wrapper, "option:not([value='']), [type=radio]");
  if (!one(wrapper, "select, .radios")) return undefined;
  return offered.map((choice) => ({
    value: choice.value,
    label: (choice.closest("label") ?? choice).textContent,
  }));
}

export function readState(wrapper: HTMLElement, input: Input): ShownState {
  const texts = Object.fromEntries(
    all(wrapper, "[data-text]").map((part) => [part.dataset.text, part.textContent]),
  );
  const { look = "", order } = wrapper.dataset;
  return {
    texts: { label: input.ariaLabel ?? "", ...texts },
    required: one(wrapper, "[aria-required=true]") !== undefined,
    readOnly: "readonly" in wrapper.dataset,
    disabled: input.disabled,
    hidden: wrapper.hidden === true,
    look,
    order: order === undefined ? undefined : Number(order),
    choices: choicesIn(wrapper),
  };
}

function writeChoices(wrapper: HTMLElement, choices: NonNullable<ShownState["choices"]>): void {
  const before = inputOf(wrapper);
  const [text, hadFocus] = [before ? readText(before) : "", before === document.activeElement];
  const select = one<HTMLSelectElement>(wrapper, "select");
  const options = choices.map(({ value, label }) => new Option(label, value));
  select?.replaceChildren(...(select.multiple ? [] : [new Option("", "")]), ...options);
  one(wrapper, ".radios")?.replaceChildren(
    ...choices.map(({ value, label }) => {
      const tick = element("label", { className: "tick" });
      tick.append(element("input", { type: "radio", name: wrapper.id, value }), label);
      return tick;
    }),
  );
  const input = inputOf(wrapper);
  if (input) writeText(wrapper, input, text);
  if (hadFocus) inputOf(wrapper)?.focus();
}

export function writeState(wrapper: HTMLElement, state: ShownState): void {
  const { texts, required, readOnly, disabled, hidden, look, order, choices } = state;
  if (choices && JSON.stringify(choices) !== JSON.stringify(choicesIn(wrapper)))
    writeChoices(wrapper, choices);
  for (const [name, text] of Object.entries(texts))
    one(wrapper, `[data-text=${name}]`)?.replaceChildren(text ?? "");
  wrapper.hidden = hidden;
  wrapper.dataset.look = look;
  wrapper.toggleAttribute("data-readonly", readOnly);
  if (order === undefined) delete wrapper.dataset.order;
  else wrapper.dataset.order = String(order);
  (one(wrapper, ".radios") ?? inputOf(wrapper) ?? wrapper).ariaRequired = required ? "true" : null;

  for (const input of all<Input>(wrapper, INPUTS)) {
    input.disabled = disabled;
    input.tabIndex = readOnly || "skip" in wrapper.dataset ? -1 : 0;
    if (input.matches("select, [type=checkbox]")) input.ariaReadOnly = readOnly ? "true" : null;
    else if (input.type !== "radio") input.toggleAttribute("readonly", readOnly);
  }
  const [standIn, editable] = [one(wrapper, "[data-stand-in]"), !readOnly && !disabled];
  if (standIn && standIn.dataset.editable !== String(editable)) {
    standIn.dataset.editable = String(editable);
    emit(standIn, "editable", { editable });
  }
}
