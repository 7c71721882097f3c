import type { VNode } from "preact";

const SHORT: Readonly<Record<string, string>> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  PageUp: "PgUp",
  PageDown: "PgDn",
  Delete: "Del",
  Escape: "Esc",
};

export function shownKeys(keys: string): string {
  return keys.replace(/\w+$/, (key) => SHORT[key] ?? key);
}

/** Shows a shortcut. Screen readers get it from `aria-keyshortcuts` instead. */
export function Keys({ keys }: { keys: string }): VNode {
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a kbd takes no focus
  return <kbd aria-hidden="true">{shownKeys(keys)}</kbd>;
}

export function shortcutAttributes(keys?: string): Record<string, string> {
  return keys ? { "data-keys": keys, "aria-keyshortcuts": keys.replace("Ctrl", "Control") } : {};
}
