import type { VNode } from "preact";
import type { Step } from "../../src/forms/steps.ts";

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

/** A shortcut without a button. It works while the screen or dialog that holds it is in view. */
export function Shortcut({
  code,
  keys,
  description,
  steps,
}: {
  code: string;
  keys: string;
  description: string;
  steps: readonly Step[];
}): VNode {
  return (
    <button
      type="button"
      hidden
      title={description}
      data-name={code}
      data-steps={JSON.stringify(steps)}
      data-unseen
      {...shortcutAttributes(keys)}
    />
  );
}
