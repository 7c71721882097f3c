import type { DialogResult } from "../../forms/steps.ts";
import { all, element, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { frameOf, isInView } from "../page.ts";
import { whenAdded } from "../swap.ts";

export interface Answer {
  readonly result: DialogResult;
  readonly value?: unknown;
}

const closers = new WeakMap<Element, (answer: Answer) => void>();
/** In the order that they were opened, which the page's order need not be. */
const opened: HTMLDialogElement[] = [];

export function topDialog(): HTMLDialogElement | undefined {
  return opened.findLast((dialog) => dialog.open && isInView(dialog));
}

/** How to undo what each frame-blocking dialog has done to its frame. */
const unblockers = new WeakMap<Element, () => void>();

function blockFrame(dialog: HTMLDialogElement): void {
  const others: HTMLElement[] = [];
  for (let part: HTMLElement | null = dialog; part && !part.matches(".frame"); part = part.parentElement) {
    others.push(
      ...all(part.parentElement, ":scope > :not([inert], #dialogs)").filter((other) => other !== part),
    );
  }
  dialog.show();
  for (const other of others) other.inert = true;
  const veil = element("div", { className: "frame-veil" });
  frameOf(dialog)?.append(veil);
  unblockers.set(dialog, () => {
    veil.remove();
    for (const other of others) other.inert = false;
  });
}

/** In a frame that is out of view, it waits until the user comes back. */
export function openDialog(dialog: HTMLDialogElement): void {
  if (!isInView(dialog)) return void dialog.toggleAttribute("data-deferred", true);
  opened.push(dialog);
  if (dialog.dataset.blocks === "frame" && !one(document, ":modal")) blockFrame(dialog);
  else dialog.showModal();
  emit(dialog, "dialog-opened");
}

hear("frame-activated", (frame) => {
  for (const dialog of all<HTMLDialogElement>(frame, "[data-deferred]")) {
    delete dialog.dataset.deferred;
    openDialog(dialog);
  }
});

hear("closeDialogs", () =>
  [...opened]
    .reverse()
    .filter(isInView)
    .map((dialog) => closeDialog(dialog)),
);

/** Closes it at once, and gives the focus back. The `close` event would come after more keys were handled. */
export function closeDialog(dialog: HTMLDialogElement, answer: Answer = { result: "cancel" }): void {
  if (!opened.includes(dialog)) return;
  opened.splice(opened.indexOf(dialog), 1);
  unblockers.get(dialog)?.();
  dialog.close();
  one(dialog, ":scope > [data-veto]")?.replaceChildren();
  if (dialog.matches("#dialogs > *")) discard(dialog);
  closers.get(dialog)?.(answer);
}

/** Takes something off the page, and tells the forms in it. */
function discard(element: Element): void {
  announceRemoval(element);
  element.remove();
}

export function announceRemoval(element: ParentNode | undefined): void {
  for (const form of all(element, "[data-form]")) emit(form, "form-closed");
}

export function whenClosed(dialog: Element, closer: (answer: Answer) => void): void {
  closers.set(dialog, closer);
}

/** A new copy of one of the dialogs that every page has a template of. It is not open yet. */
export function dialogFrom(template: string, source?: Element): HTMLDialogElement {
  const original = one(one<HTMLTemplateElement>(document, "#dialog-templates")?.content, `#${template}`);
  if (!original) throw new Error(`This page has no dialog "${template}"`);
  const dialog = document.importNode(original, true) as HTMLDialogElement;
  one(frameOf(source), "#dialogs")?.append(dialog);
  return dialog;
}

whenAdded("#dialogs > dialog:not([open])", (dialog) => openDialog(dialog as HTMLDialogElement));
