import { on } from "./dom.ts";
import { whenAdded } from "./swap.ts";

const closers = new WeakMap<Element, (result: string) => void>();

/** Opens a dialog that is in the page. It is removed when it closes, and the focus goes back. */
export function openDialog(dialog: HTMLDialogElement): void {
  dialog.addEventListener("close", () => closeDialog(dialog));
  dialog.showModal();
}

/** Does it all at once. The `close` event comes later, when more keys may have been handled. */
export function closeDialog(dialog: HTMLDialogElement, result = ""): void {
  if (!dialog.isConnected) return;
  dialog.close();
  dialog.remove();
  closers.get(dialog)?.(result);
}

export function whenClosed(dialog: Element, closer: (result: string) => void): void {
  closers.set(dialog, closer);
}

whenAdded("#dialogs > dialog:not([open])", (dialog) => openDialog(dialog as HTMLDialogElement));

on("click", "dialog [data-close]", (button) => {
  const dialog = button.closest("dialog");
  if (dialog) closeDialog(dialog, button.dataset.close);
});
