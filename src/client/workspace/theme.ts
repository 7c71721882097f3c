import { all, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { screenOf } from "../page.ts";
import { defineStep } from "../steps.ts";

/** The old sheet stays until the new one has loaded, so nothing is ever drawn without colours. */
function applyTheme(url: string | undefined): void {
  const last = all(document, "link[data-theme]").at(-1);
  if (!url || !last || last.getAttribute("href") === url) return;
  const link = Object.assign(last.cloneNode() as HTMLLinkElement, { href: url });
  link.onload = () => {
    while (link.previousElementSibling?.matches("[data-theme]")) link.previousElementSibling.remove();
    for (const picker of all<HTMLInputElement>(document, "[data-token]:not(:focus)"))
      picker.value = getComputedStyle(picker).getPropertyValue(`--${picker.dataset.token}`).slice(0, 7);
  };
  last.after(link);
}

/** The user's theme, as the latest screen gave it. A screen's preview lasts only while that is in view. */
let chosen: string | undefined;

const follow = (frame: HTMLElement): void => applyTheme(screenOf(frame)?.dataset.preview ?? chosen);

for (const event of ["frame-opened", "screen-shown"]) {
  hear(event, (frame) => {
    chosen = screenOf(frame)?.dataset.theme ?? chosen;
    if (frame.getRootNode() === document) follow(frame);
  });
}
hear("frame-activated", follow);

defineStep("theme", ({ theme }, source) => {
  screenOf(source)?.setAttribute("data-preview", theme);
  if (source.getRootNode() === document) applyTheme(theme);
});

on("input", "[data-token]", (picker) => {
  const text = one<HTMLInputElement>(picker.parentElement, "[type=text]");
  if (!text) return;
  text.value = (picker as HTMLInputElement).value;
  // The form may have heard of the pick before the text had it.
  text.dispatchEvent(new Event("input", { bubbles: true }));
});
