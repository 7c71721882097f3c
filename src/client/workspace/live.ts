import { all, one } from "../dom.ts";
import { hear } from "../events.ts";
import { renewLease } from "../form/presence.ts";
import { reload } from "../kit/picker.ts";
import { frameOf } from "../page.ts";
import { onPush } from "./push.ts";
import { tabs } from "./tabs.ts";

// Open lists and lock banners follow what others do.

const AT_MOST_EVERY_MS = 1000;

const stale = new WeakSet<Element>();
let pause: Timer | undefined;

function catchUp(): void {
  const picker = one(frameOf(), "[data-live]");
  if (pause || !picker || !stale.has(picker)) return;
  if (reload(picker)) stale.delete(picker);
  pause = setTimeout(() => {
    pause = undefined;
    catchUp();
  }, AT_MOST_EVERY_MS);
}

const inAllFrames = (selector: string): HTMLElement[] => tabs.flatMap(({ frame }) => all(frame, selector));

function outdate(selector: string): void {
  for (const picker of inAllFrames(selector)) stale.add(picker);
  catchUp();
}

onPush<{ definition: string }>("records", ({ definition }) => outdate(`[data-live="${definition}"]`));
onPush<{ definition: string; id: number }>("lease", ({ definition, id }) =>
  inAllFrames(`[data-record="${definition} ${id}"]`).map(renewLease),
);
hear("frame-activated", catchUp);

hear<{ isAgain: boolean }>("connected", (_, { isAgain }) => {
  if (isAgain) outdate("[data-live]");
  if (isAgain) inAllFrames("[data-present]").map(renewLease);
});

// Under `daybook dev`, a connection that is back means that the code has changed.
hear<{ isAgain: boolean }>("connected", (_, { isAgain }) => {
  const mayReload =
    "developing" in document.documentElement.dataset && inAllFrames("[data-modified]").length === 0;
  if (isAgain && mayReload) location.reload();
});
