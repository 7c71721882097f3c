import type { Step } from "../../forms/steps.ts";
import { all, element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { bind, codeOf, keysOf, ownKeys, shortcutsIn } from "../kit/shortcuts.ts";
import { frameOf, t } from "../page.ts";
import { run } from "../steps.ts";
import { whenAdded } from "../swap.ts";
import { json, send } from "../transport.ts";
import { tabs } from "./tabs.ts";

/** The browser keeps these for itself, or typing needs them. */
const RESERVED = /^(Ctrl\+(Shift\+)?([NTWCVXZA]|Tab|Enter)|Alt\+(Tab|Enter|F4)|F2|F5|F11|F12)$/;

const descriptionOf = (owner: HTMLElement): string =>
  owner.dataset.description || owner.title || one(owner, "span")?.textContent || owner.ariaLabel || "";

function offered(): HTMLElement[] {
  const owners = shortcutsIn(document).filter((owner) => !owner.closest("dialog") && codeOf(owner));
  return [...new Map(owners.map((owner) => [codeOf(owner), owner])).values()];
}

function rivalOf(owner: HTMLElement, keys = owner.dataset.keys): HTMLElement | undefined {
  const isLocal = (some: HTMLElement): boolean => "local" in some.dataset;
  return offered().find(
    (other) =>
      other.dataset.keys === keys && codeOf(other) !== codeOf(owner) && isLocal(other) === isLocal(owner),
  );
}

function keep(list: HTMLElement, chosen: Record<string, string>): void {
  Object.assign(one(document, "[data-keys-of]")?.dataset ?? {}, { keysOf: JSON.stringify(chosen) });
  for (const root of [document, ...tabs.map(({ frame }) => frame)])
    for (const owner of all(root, "[data-keys]")) bind(owner, chosen);
  send(list, "/keys", json(chosen));
  const place = all(list, "button").indexOf(document.activeElement as HTMLElement);
  fill(list);
  all(list, "button")[place]?.focus();
}

function capture(list: HTMLElement, button: HTMLElement, owner: HTMLElement): void {
  const note = one(list.closest("dialog"), "[data-veto]");
  const ending = new AbortController();
  note?.replaceChildren(t("browser.pressKeys", { action: descriptionOf(owner) }));
  button.addEventListener("blur", () => ending.abort(), { once: true });
  const take = (event: KeyboardEvent): void => {
    if (["Shift", "Control", "Alt", "Meta"].includes(event.key)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const [keys, rival] = [keysOf(event), rivalOf(owner, keysOf(event))];
    const isUsable = /^(Ctrl|Alt)\+[!-~]+$|^(Shift\+)?F\d+$/.test(keys) && !RESERVED.test(keys);
    if (keys !== "Escape" && (rival || !isUsable)) {
      note?.replaceChildren(
        rival
          ? t("browser.keysTaken", { keys, action: descriptionOf(rival) })
          : t("browser.keysUnusable", { keys }),
      );
      return;
    }
    ending.abort();
    note?.replaceChildren();
    if (keys !== "Escape") keep(list, { ...ownKeys(), [codeOf(owner) ?? ""]: keys });
  };
  window.addEventListener("keydown", take, { capture: true, signal: ending.signal });
}

function fill(list: HTMLElement): void {
  const rows = offered().map((owner) => {
    const rival = rivalOf(owner);
    const button = element(
      "button",
      { type: "button", className: "button quiet" },
      element("span", {}, descriptionOf(owner)),
      element("kbd", {}, owner.dataset.keys ?? ""),
    );
    button.addEventListener("click", () => capture(list, button, owner));
    return element(
      "li",
      {},
      button,
      rival
        ? element(
            "span",
            { className: "form-status" },
            t("browser.keysClash", { action: descriptionOf(rival) }),
          )
        : "",
    );
  });
  list.replaceChildren(...rows);
}

whenAdded("[data-key-list]", (list) => {
  fill(list);
  one(list, "button")?.focus();
});

on("click", "[data-reset-keys]", (button) =>
  all(button.closest("dialog"), "[data-key-list]").map((list) => keep(list, {})),
);

hear<{ value?: string }>("spotlightChose", (frame, { value }) => value && run(JSON.parse(value), frame));

interface ScriptShortcut {
  readonly code: string;
  readonly keys: string;
  readonly description: string;
  readonly action: readonly Step[] | (() => void);
  /** It works while this element is in view. By default, that is the screen that is in view now. */
  readonly scope?: Element;
}

/** Adds a script's shortcut to the registry, and returns the way to take it out. */
export function addShortcut({ code, keys, description, action, scope }: ScriptShortcut): () => void {
  const owner = element("button", { type: "button", hidden: true, title: description });
  Object.assign(owner.dataset, { name: code, keys, unseen: "" });
  owner.addEventListener("click", () => (typeof action === "function" ? action() : run(action, owner)));
  (scope ?? one(frameOf(), ".screen") ?? document.body).append(owner);
  bind(owner);
  return () => owner.remove();
}
