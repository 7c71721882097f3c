import type { Step } from "../../forms/steps.ts";
import { chooseFile, on } from "../dom.ts";
import { emit } from "../events.ts";
import { holdKeys } from "../held-keys.ts";
import { defineStep, run } from "../steps.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";
import { reportFailure } from "./confirm.ts";

const chosenFiles = new WeakMap<Element, File>();

defineStep("call", async ({ call, params = {}, failureTitle }, source) => {
  const file = chosenFiles.get(source);
  const body = file ? new FormData() : new URLSearchParams();
  for (const [name, value] of Object.entries(params)) body.set(name, value);
  if (file && body instanceof FormData) body.set("file", file);
  const reply = await send(source, call, { method: "POST", body, isUnsafe: true }).catch(() => undefined);
  if (reply?.ok) await swap(source, reply.text);
  else reportFailure(source, failureTitle, reply?.text ?? "");
  return reply?.ok ?? false;
});

export async function press(button: HTMLElement, steps: readonly Step[]): Promise<void> {
  const detail = { action: button.dataset.name ?? button.id };
  if (!emit(button, "before-action", detail)) return;
  button.ariaBusy = "true";
  const running = run(steps, button).finally(() => button.removeAttribute("aria-busy"));
  // It leads to another screen, for which whatever is typed meanwhile is meant.
  if ("leaves" in button.dataset) holdKeys(running);
  const ok = await running;
  emit(button, "after-action", { ...detail, ok });
}

on("click", "[data-steps]", (button) => {
  const steps: Step[] = JSON.parse(button.dataset.steps ?? "");
  // A form's queue takes a second submit in its turn, but a route would be called twice.
  if (button.ariaBusy === "true" && steps.some((step) => "call" in step)) return;
  if (button.dataset.upload === undefined) return press(button, steps);
  return chooseFile(button.dataset.upload, (file) => {
    chosenFiles.set(button, file);
    press(button, steps);
  });
});
