import { all } from "../dom.ts";
import { CELL } from "./cell.ts";
import { inputOf } from "./controls.ts";

/** Whether the sequence stops at a field. With `everyField`, it also stops at those that it skips. */
export function isStop(wrapper: HTMLElement, everyField = false): boolean {
  const input = inputOf(wrapper);
  if (!input || input.disabled || "readonly" in wrapper.dataset) return false;
  // A tab that is not in front opens when the sequence gets there.
  if (wrapper.closest("[hidden]:not([role=tabpanel]), [inert], .expanded:not(dialog[open] *)")) return false;
  return everyField || !("skip" in wrapper.dataset);
}

export function firstStopIn(root: ParentNode | undefined): HTMLElement | undefined {
  return all(root, CELL).find((wrapper) => isStop(wrapper));
}
