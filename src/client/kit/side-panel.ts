import { one } from "../dom.ts";
import { hear } from "../events.ts";
import { holdKeys } from "../held-keys.ts";
import { frameOf } from "../page.ts";
import { defineStep } from "../steps.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";
import { focusComponent } from "./components.ts";

async function load(frame: HTMLElement, url: string): Promise<void> {
  await swap(frame, (await send(frame, url)).text);
}

/** Asking for what it already shows closes it. */
defineStep("side", async ({ side: url, panel: id = "side" }, source) => {
  const frame = frameOf(source);
  const panel = one(frame, `#${id}`);
  if (!frame || !panel) return;
  if (!panel.hidden && panel.dataset.from === url) {
    if (panel.contains(document.activeElement)) focusComponent(one(frame, "[data-form]"));
    panel.hidden = true;
    return;
  }
  await holdKeys(
    load(frame, url).then(() => {
      focusComponent(one(frame, `#${id} [autofocus]`) ?? one(frame, `#${id}`));
      return true;
    }),
  );
});

hear("saved", (form) => {
  const frame = frameOf(form);
  const from = one(frame, "#side:not([hidden])")?.dataset.from;
  if (frame && from) load(frame, from);
});
