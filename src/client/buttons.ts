import type { Step } from "../forms/steps.ts";
import { reportFailure } from "./confirm.ts";
import { chooseFile, on } from "./dom.ts";
import { emit } from "./events.ts";
import { defineStep, run } from "./steps.ts";
import { swap } from "./swap.ts";
import { send } from "./transport.ts";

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

async function press(button: HTMLElement, steps: readonly Step[]): Promise<void> {
  const detail = { action: button.dataset.name ?? button.id };
  if (!emit(button, "before-action", detail)) return;
  button.ariaBusy = "true";
  const ok = await run(steps, button).finally(() => button.removeAttribute("aria-busy"));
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

// A plain form that is marked so posts like a button does, and stays on its page.
on("submit", "form[data-posts]", (element, event) => {
  event.preventDefault();
  const [form, button] = [element as HTMLFormElement, event.submitter ?? element];
  const params = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  if (button.ariaBusy !== "true")
    press(button, [{ call: button.getAttribute("formaction") ?? form.action, params }]);
});

// One that opens a new window has no more use for its dialog, once the browser has read it.
on("submit", "dialog form[target]", (form) => setTimeout(() => run([{ close: "ok" }], form)));
