import { topDialog } from "./dialogs.ts";
import { all, isComposing } from "./dom.ts";

/** Names a key press as `data-keys` does: `Ctrl+S`, `Alt+ArrowUp`. Command counts as Ctrl. */
export function keysOf(event: KeyboardEvent): string {
  // A Thai layout, or Option on a Mac, types another character; the key's place then says which it is.
  const isLatin = /^[ -~]$/.test(event.key) || event.key.length > 1;
  const key =
    (!isLatin || event.key === "Dead") && /^(Key|Digit)/.test(event.code) ? event.code.slice(-1) : event.key;
  const modifiers = [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && "Shift",
  ];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

/** Of the buttons that have these keys, the one nearest to the focus. A local one must be in the focused field. */
function ownerOf(keys: string): HTMLElement | undefined {
  const scope = topDialog() ?? document.documentElement;
  const field = document.activeElement?.closest("[data-field]");
  const owners = all(scope, `[data-keys="${CSS.escape(keys)}"]`).filter(
    (owner) =>
      (owner.checkVisibility() || owner.closest("[data-menu]")?.parentElement?.checkVisibility()) &&
      !owner.closest("[inert]") &&
      (!("local" in owner.dataset) || field?.contains(owner)),
  );
  for (let around = document.activeElement; around && owners.length > 1; around = around.parentElement) {
    const near = owners.find(
      (owner) => around?.contains(owner) || (owner as HTMLButtonElement).form === around,
    );
    if (near) return near;
  }
  return owners[0];
}

document.addEventListener("keydown", (event) => {
  if (isComposing(event) || event.key === undefined) return;
  const keys = keysOf(event);
  // Never the browser's "Save page", even where there is nothing to save.
  if (keys === "Ctrl+S") event.preventDefault();
  const owner = ownerOf(keys);
  if (!owner) return;
  event.preventDefault();
  if (owner.matches("input, [data-focus-only]")) owner.focus();
  else owner.click();
});
