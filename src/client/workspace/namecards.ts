import { withQuery } from "../../forms/urls.ts";
import { element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { Cell } from "../form/cell.ts";
import { Session } from "../form/session.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";

const [HOVER_MS, LINGER_MS] = [600, 300];
const SUBJECT = "[data-form] [data-type=lookup], [data-card]";

let timer: Timer | undefined;
let latest: HTMLElement | undefined;

function urlOf(subject: HTMLElement): string | undefined {
  const cell = Cell.of(subject);
  const code = cell?.settled.text;
  return (
    subject.dataset.card ??
    (code ? withQuery(`${Session.of(subject)?.url}/card/${cell.path}`, { code }) : undefined)
  );
}

async function show(subject: HTMLElement, takesFocus: boolean): Promise<void> {
  const [card, url] = [one(document, "#namecard"), urlOf(subject)];
  latest = subject;
  const reply = url ? await send(subject, url, { isBackground: true }).catch(() => undefined) : undefined;
  if (!card || !reply?.ok || latest !== subject) return;
  card.replaceChildren(element("div"));
  await swap(card, reply.text, card.firstElementChild ?? undefined);
  card.togglePopover(true);
  const { left, top, bottom } = subject.getBoundingClientRect();
  const fitsBelow = bottom + card.offsetHeight < innerHeight;
  Object.assign(card.style, {
    left: `${Math.max(0, Math.min(left, innerWidth - card.offsetWidth))}px`,
    top: `${Math.max(0, fitsBelow ? bottom : top - card.offsetHeight)}px`,
  });
  if (takesFocus) one(card, "a")?.focus();
}

function hide(): void {
  clearTimeout(timer);
  latest = undefined;
  one(document, "#namecard:popover-open")?.hidePopover();
}

on("pointerover", "body", (_, { target, pointerType }) => {
  const subject = (target as Element).closest<HTMLElement>(SUBJECT);
  if (pointerType !== "mouse" || one(document, "#namecard:focus-within")) return;
  clearTimeout(timer);
  if (subject && subject !== latest) timer = setTimeout(show, HOVER_MS, subject, false);
  else if (!subject && latest && !(target as Element).closest("#namecard"))
    timer = setTimeout(hide, LINGER_MS);
});

// Someone who is typing does not want a card over their work, wherever the pointer was left.
on(
  "keydown",
  "body",
  (_, { target, altKey }) => !altKey && !(target as Element).closest("#namecard") && hide(),
);
on("click", "#namecard a", hide);
hear("frame-deactivated", hide);

hear("namecard", () => {
  const focused = document.activeElement;
  const subject =
    focused?.closest<HTMLElement>(SUBJECT) ??
    one(focused?.closest("[data-picker]"), "[aria-selected=true] [data-card]");
  if (subject) show(subject, true);
});
