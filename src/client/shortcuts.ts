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

document.addEventListener("keydown", (event) => {
  if (isComposing(event) || event.key === undefined) return;
  const keys = keysOf(event);
  // Never the browser's "Save page", even where there is nothing to save.
  if (keys === "Ctrl+S") event.preventDefault();
  const scope = all(document, "dialog[open]").at(-1) ?? document;
  const owner = all(scope, "[data-keys]").find(
    (element) => element.dataset.keys === keys && element.checkVisibility(),
  );
  if (!owner) return;
  event.preventDefault();
  if (owner.matches("input, [data-focus-only]")) owner.focus();
  else owner.click();
});
