import { all, one } from "../dom.ts";
import { whenAdded } from "../swap.ts";
import { topDialog } from "./dialogs.ts";

// The registry is the page itself: every shortcut is an element with `data-keys`, and its action is a click.

const PUNCTUATION: Readonly<Record<string, string>> = {
  Period: ".",
  Comma: ",",
  BracketLeft: "[",
  BracketRight: "]",
  Slash: "/",
};

/** Names a key press as `data-keys` does: `Ctrl+S`, `Alt+ArrowUp`. Command counts as Ctrl. */
export function keysOf(event: KeyboardEvent): string {
  // A Thai layout, an input method or Option on a Mac gives another character; the key's place then says which it is.
  const isLatin = /^[a-z]$/i.test(event.key);
  const placed = /^(Key|Digit).$/.test(event.code) ? event.code.slice(-1) : PUNCTUATION[event.code];
  const key = (!isLatin && placed) || event.key;
  const modifiers = [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && "Shift",
  ];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

/** What a user's own choice of keys is kept under. */
export function codeOf({ dataset, id }: HTMLElement): string | undefined {
  return dataset.name ?? dataset.lineAction ?? dataset.fileAction ?? dataset.turn ?? (id || undefined);
}

/** The shortcuts that a part of the page offers now. */
export function shortcutsIn(scope: ParentNode, selector = "[data-keys]"): HTMLElement[] {
  const isOffered = (owner: HTMLElement): boolean =>
    (owner.closest("[data-menu], [data-unseen]")?.parentElement ?? owner).checkVisibility();
  return all(scope, selector).filter(isOffered);
}

/** Of the owners of some keys, the one nearest to the focus. A local one must be in the focused field. */
function ownerOf(keys: string): HTMLElement | undefined {
  const dialog = topDialog();
  const field = document.activeElement?.closest("[data-field]");
  // A dialog that blocks only its frame leaves the shell's keys working.
  const owners = shortcutsIn(
    dialog?.matches(":modal") ? dialog : document,
    `[data-keys="${CSS.escape(keys)}"]`,
  ).filter((owner) => !owner.closest("[inert]") && (!("local" in owner.dataset) || field?.contains(owner)));
  for (let around = document.activeElement; around && owners.length > 1; around = around.parentElement) {
    const near = owners.find(
      (owner) => around?.contains(owner) || (owner as HTMLButtonElement).form === around,
    );
    if (near) return near;
  }
  return owners[0];
}

document.addEventListener("keydown", (event) => {
  // An input method reports every key as 229, but leaves those with Ctrl or Alt to the page.
  const isTheirs =
    event.isComposing || (event.keyCode === 229 && !event.ctrlKey && !event.altKey && !event.metaKey);
  if (isTheirs || event.key === undefined) return;
  const keys = keysOf(event);
  // Never the browser's "Save page", even where there is nothing to save.
  if (keys === "Ctrl+S") event.preventDefault();
  const owner = ownerOf(keys);
  if (!owner) return;
  event.preventDefault();
  if (owner.matches("input, [data-focus-only]")) owner.focus();
  else owner.click();
});

export function ownKeys(): Record<string, string> {
  return JSON.parse(one(document, "[data-keys-of]")?.dataset.keysOf ?? "{}");
}

/** Gives an element the user's own keys, or its usual ones again. */
export function bind(owner: HTMLElement, chosen = ownKeys()): void {
  const { keys = "", usualKeys = keys } = owner.dataset;
  const wanted = chosen[codeOf(owner) ?? ""] ?? usualKeys;
  if (wanted === keys) return;
  Object.assign(owner.dataset, { keys: wanted, usualKeys });
  owner.ariaKeyShortcuts = wanted.replace("Ctrl", "Control");
  (one(owner, "kbd") ?? one(owner.parentElement, ":scope > kbd"))?.replaceChildren(wanted);
  if (owner.title && owner.ariaLabel) owner.ariaLabel = `${owner.title} ${wanted}`;
}

whenAdded("[data-keys]", bind);
// A save redraws the toolbar in place.
document.addEventListener("daybook:saved", () =>
  all(document, "#screen-header [data-keys]").map((owner) => bind(owner)),
);
