import { withQuery } from "../../forms/urls.ts";
import { all, element, isComposing, on, one } from "../dom.ts";
import { emit } from "../events.ts";
import { sessionsIn } from "../form/session.ts";
import { holdKeys } from "../held-keys.ts";
import { ask } from "../kit/confirm.ts";
import { announceRemoval, closeDialog } from "../kit/dialogs.ts";
import { frameOf, isInView, screenOf, t } from "../page.ts";
import { defineStep, run } from "../steps.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";

// Screens are fetched and swapped rather than loaded, so that keys typed meanwhile are not lost.

let isLeaving = false;

export function isModified(root: Element | undefined): boolean {
  return sessionsIn(root).some((session) => session.isModified);
}

export function askToLeave(leave: () => void): void {
  ask({ title: t("browser.leaveTitle"), subject: t("browser.leaveText"), agree: t("browser.leave") }, leave);
}

/** Tells what is in a frame that it is going. */
export function vacate(frame: HTMLElement): void {
  for (const dialog of all<HTMLDialogElement>(frame, "dialog[open]").reverse()) closeDialog(dialog);
  announceRemoval(frame);
}

/** Puts a screen into a frame. Resolves to whether keys that were typed meanwhile have somewhere to go. */
export async function show(frame: HTMLElement, urlOf: () => string, mayDiscard: boolean): Promise<boolean> {
  // A save that is under way finishes first. It may give the link a new address.
  await Promise.all(sessionsIn(frame).map((session) => session.queue.actionsDone()));
  const reply = await send(frame, urlOf(), { headers: { "Daybook-Visit": "true" } });
  if (isLeaving || !frame.isConnected) return false;
  const isScreen = reply.ok && reply.text.includes(' id="screen"');
  if (isScreen && !mayDiscard && isModified(frame)) {
    askToLeave(() => holdKeys(show(frame, urlOf, true)));
    return true;
  }
  if (isScreen) vacate(frame);
  await swap(frame, reply.text, isScreen ? screenOf(frame) : undefined);
  if (!isScreen) return reply.ok;
  emit(frame, "screen-shown");
  if (isInView(frame)) one(frame, "[autofocus]")?.focus();
  return true;
}

function visit(source: Element, urlOf: () => string, mayDiscard = false): void {
  const frame = frameOf(source);
  const arrival = frame && show(frame, urlOf, mayDiscard);
  if (!frame) location.assign(urlOf());
  else if (arrival && isInView(frame)) holdKeys(arrival);
}

defineStep("visit", ({ visit: url, keepsWork }, source) => visit(source, () => url, !keepsWork));

defineStep("load", ({ load: url }) => {
  isLeaving = true;
  // After the reply that asks for it has been taken in, so that its form no longer counts as unsaved.
  setTimeout(() => location.assign(url));
  setTimeout(() => (isLeaving = false), 3000);
});

defineStep("download", ({ download: href }) => element("a", { href, download: "" }).click());

on("click", "a[data-visit]", (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const urlOf = (): string => link.getAttribute("href") ?? "";
  if (link.dataset.visit === "tab" && frameOf(link)) run([{ tab: urlOf() }], link);
  else visit(link, urlOf);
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

// The first screen is on its way too. The browser would apply `autofocus` only when it next paints.
holdKeys(
  new Promise((arrived) => {
    addEventListener("DOMContentLoaded", () => {
      emit(document.body, "started");
      if (document.activeElement === document.body) one(document, "[autofocus]")?.focus();
      arrived(true);
    });
  }),
);
