import { withQuery } from "../forms/urls.ts";
import { ask } from "./confirm.ts";
import { announceRemoval, closeDialog } from "./dialogs.ts";
import { all, isComposing, on, one } from "./dom.ts";
import { sessionsIn } from "./form/session.ts";
import { holdKeys } from "./held-keys.ts";
import { frameOf, screenOf, t } from "./page.ts";
import { defineStep } from "./steps.ts";
import { swap } from "./swap.ts";
import { send } from "./transport.ts";

// Screens are fetched and swapped rather than loaded, so that keys typed meanwhile are not lost.

function retitle(title: string): void {
  document.title = `${title} · ${document.title.split(" · ").at(-1)}`;
}

function isModified(root: ParentNode | undefined): boolean {
  return sessionsIn(root).some((session) => session.isModified);
}

async function show(frame: HTMLElement, urlOf: () => string, mayDiscard: boolean): Promise<boolean> {
  // A save that is under way finishes first. It may give the link a new address.
  await Promise.all(sessionsIn(frame).map((session) => session.queue.actionsDone()));
  const reply = await send(frame, urlOf(), { headers: { "Daybook-Visit": "true" } });
  const isScreen = reply.ok && reply.text.includes(' id="screen"');
  if (isScreen && !mayDiscard && isModified(frame)) {
    const question = {
      title: t("browser.leaveTitle"),
      subject: t("browser.leaveText"),
      agree: t("browser.leave"),
    };
    ask(question, () => holdKeys(show(frame, urlOf, true)));
    return true;
  }
  if (isScreen) {
    for (const dialog of all<HTMLDialogElement>(frame, "dialog[open]").reverse()) closeDialog(dialog);
    announceRemoval(frame);
  }
  await swap(frame, reply.text, isScreen ? screenOf(frame) : undefined);
  if (!isScreen) return reply.ok;
  const { url = "", title = "" } = screenOf(frame)?.dataset ?? {};
  if (url !== location.pathname + location.search) history.pushState(null, "", url);
  retitle(title);
  one(frame, "[autofocus]")?.focus();
  return true;
}

function visit(source: Element, urlOf: () => string, mayDiscard = false): void {
  const frame = frameOf(source);
  if (frame) holdKeys(show(frame, urlOf, mayDiscard));
  else location.assign(urlOf());
}

defineStep("visit", ({ visit: url, keepsWork }, source) => visit(source, () => url, !keepsWork));

defineStep("relocate", ({ relocate: url, title }, source) => {
  Object.assign(screenOf(source)?.dataset ?? {}, { url }, title && { title });
  history.replaceState(null, "", url);
  if (title) retitle(title);
});

on("click", "a[data-visit]", (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  visit(link, () => (link as HTMLAnchorElement).href);
});

on("keydown", "form[data-visit] input", (element, event) => {
  if (event.key !== "Enter" || isComposing(event)) return;
  event.preventDefault();
  const { form, value } = element as HTMLInputElement;
  const query = Object.fromEntries(
    all<HTMLInputElement>(form, "input").map(({ name, value }) => [name, value]),
  );
  if (value.trim()) visit(element, () => withQuery(form?.action ?? "", query));
});

addEventListener("popstate", () => location.reload());

addEventListener("beforeunload", (event) => {
  if (isModified(document)) event.preventDefault();
});

// The first screen is on its way too. The browser would apply `autofocus` only when it next paints.
holdKeys(
  new Promise((arrived) => {
    addEventListener("DOMContentLoaded", () => {
      if (document.activeElement === document.body) one(document, "[autofocus]")?.focus();
      arrived(true);
    });
  }),
);
