import { isInTrouble } from "./connection.ts";
import { isComposing } from "./dom.ts";

// While a screen or dialog is on its way, keys meant for it have nowhere to go. They wait here.

let holds = 0;
let waiting: (string | KeyboardEvent)[] = [];
let isReplaying = false;
let activity = 0;

/** Changes with every key and click, so that a late reply can tell whether the user has moved on. */
export function userActivity(): number {
  return activity;
}

/** Keeps keys back until `arrival` settles. If it is false, what they were meant for is not coming. */
export async function holdKeys(arrival: Promise<boolean>, first?: KeyboardEvent): Promise<void> {
  holds++;
  document.documentElement.toggleAttribute("data-busy", true);
  if (first) waiting.unshift(first);
  const hasArrived = await arrival.catch(() => false);
  if (!hasArrived) waiting = [];
  holds--;
  // A replayed key may start another hold, and the rest then wait for that.
  while (holds === 0 && waiting.length > 0) {
    replay(waiting.shift() ?? "");
    // Lets what the key set going reach the point where it would hold keys or close its dialog.
    await Promise.resolve();
  }
  document.documentElement.toggleAttribute("data-busy", holds > 0);
}

const EDITING_KEYS: Readonly<Record<string, string>> = { Backspace: "delete", Delete: "forwardDelete" };

function replay(key: string | KeyboardEvent): void {
  isReplaying = true;
  const target = document.activeElement ?? document.body;
  if (typeof key === "string") {
    activity++;
    if (key === " " && target.matches("[type=checkbox], button")) (target as HTMLElement).click();
    else document.execCommand("insertText", false, key);
  } else if (target.dispatchEvent(new KeyboardEvent("keydown", key))) {
    // The browser takes no default action for a key that a script dispatches.
    const command = key.ctrlKey && key.code === "KeyA" ? "selectAll" : EDITING_KEYS[key.key];
    if (command) document.execCommand(command);
    else if (key.key.length === 1 && !key.ctrlKey && !key.metaKey && !key.altKey) replay(key.key);
    else if (key.key === "Enter" && target.matches("a, button")) (target as HTMLElement).click();
  }
  isReplaying = false;
}

function keep(event: Event, key: string | KeyboardEvent): void {
  // With the server away the wait could be long, and the user must be able to sign in or type on.
  if (holds === 0 || isReplaying || isInTrouble()) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  waiting.push(key);
}

window.addEventListener(
  "keydown",
  (event) => {
    if (["Shift", "Control", "Alt", "Meta"].includes(event.key)) return;
    activity++;
    if (!isComposing(event)) keep(event, event);
  },
  true,
);

window.addEventListener(
  "beforeinput",
  (event) => {
    activity++;
    if (event.inputType === "insertText" && event.data) keep(event, event.data);
  },
  true,
);

window.addEventListener("pointerdown", () => activity++, true);
