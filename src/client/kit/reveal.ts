import { all } from "../dom.ts";
import { emit } from "../events.ts";
import { byId, frameOf } from "../page.ts";
import { closeDialog, openDialog } from "./dialogs.ts";

export function selectTab(chosen: HTMLElement): void {
  for (const tab of all(chosen.parentElement, "[data-tab]")) {
    tab.ariaSelected = String(tab === chosen);
    byId(tab, tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
  }
}

/** Opens the tabs and modals that an element is in, and closes the page's other modals. */
export function reveal(element: HTMLElement): void {
  for (const dialog of all<HTMLDialogElement>(frameOf(element), "dialog[open]:not(#dialogs > *)").reverse()) {
    if (!dialog.contains(element) && !element.closest("#dialogs")) closeDialog(dialog, { result: "ok" });
  }
  const around: HTMLElement[] = [];
  for (let parent = element.parentElement; parent; parent = parent.parentElement) around.unshift(parent);
  for (const parent of around) {
    if (parent.matches("[role=tabpanel][hidden]")) selectTab(byId(parent, `${parent.id}-tab`));
    if (parent instanceof HTMLDialogElement && !parent.open) openDialog(parent);
    if (parent.matches(".expanded:not(dialog *)")) emit(parent, "expand");
  }
}
