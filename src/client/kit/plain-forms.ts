import { on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { frameOf } from "../page.ts";
import { run } from "../steps.ts";
import { press } from "./buttons.ts";

// Plain HTML forms, for choices that no definition declares.

function paramsOf(form: HTMLElement): Record<string, string> {
  return Object.fromEntries(
    [...new FormData(form as HTMLFormElement)].map(([name, value]) => [name, String(value)]),
  );
}

// One that is marked so posts like a button does, and stays on its page.
on("submit", "form[data-posts]", (form, event) => {
  event.preventDefault();
  const button = event.submitter ?? form;
  const call = button.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
  if (button.ariaBusy !== "true") press(button, [{ call, params: paramsOf(form) }]);
});

// One that opens a new window has no more use for its dialog, once the browser has read it.
on("submit", "dialog form[target]", (form) => setTimeout(() => run([{ close: "ok" }], form)));

// A live one asks for a preview as it changes: one request at a time, and the last with the final values.
on("input", "form[data-live]", async (form) => {
  const isAsking = "busy" in form.dataset;
  form.dataset.busy = "changed";
  if (isAsking) return;
  while (form.dataset.busy === "changed") {
    form.dataset.busy = "";
    await run([{ call: form.dataset.live ?? "", params: paramsOf(form) }], form).catch(() => {});
  }
  delete form.dataset.busy;
});

// Its fields have changed, so the layout editor is drawn again, arranged as it is now.
hear<{ result?: string }>("customised", (source, { result = "ok" }) => {
  const form = one(frameOf(source), "form[data-live]");
  if (form && result === "ok")
    run([{ call: `${form.dataset.live}?whole=1`, params: paramsOf(form) }], source);
});
