import { LINES } from "../../forms/protocol.ts";
import { withQuery } from "../../forms/urls.ts";
import { element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { Cell } from "../form/cell.ts";
import { sessionsIn } from "../form/session.ts";
import { flaggedCells } from "../form/status.ts";
import { focusComponent } from "../kit/components.ts";
import { closeDialog, dialogFrom, openDialog } from "../kit/dialogs.ts";
import { reveal } from "../kit/reveal.ts";
import { frameOf, t } from "../page.ts";
import { defineStep } from "../steps.ts";
import { swap, whenAdded } from "../swap.ts";
import { send } from "../transport.ts";

interface Message {
  readonly text: string;
  readonly code?: string;
  readonly locator?: string;
  /** Where two forms have the same locator, this says which is meant. */
  readonly at?: HTMLElement;
}

const MOST_LOGGED = 20;

/** What each screen has been told, besides the problems that its forms still have. */
const logs = new WeakMap<Element, Message[]>();

const logOf = (frame: HTMLElement | undefined): Element => one(frame, ".screen") ?? document.body;

function problemsIn(frame: HTMLElement | undefined): Message[] {
  return sessionsIn(frame).flatMap(({ form, status }) => [
    ...status.complaints.map(({ message: text, code, locator }) => ({
      text,
      code,
      locator,
      at: locator === LINES ? one(form, "[data-grid]") : form,
    })),
    ...flaggedCells(form).map((cell) => ({
      text: status.describe(cell),
      code: one(cell.wrapper, ".problem")?.dataset.code,
      locator: cell.wrapper.dataset.locator,
      at: cell.wrapper,
    })),
  ]);
}

function count(source: HTMLElement): void {
  const frame = frameOf(source);
  const problems =
    (frame?.getElementsByClassName("problem").length ?? 0) +
    sessionsIn(frame).flatMap(({ status }) => status.complaints).length;
  const button = one(frame, "[data-messages]");
  const shown = String(
    problems + (logs.get(logOf(frame))?.filter(({ locator }) => locator !== undefined).length ?? 0) || "",
  );
  if (button && (button.dataset.count ?? "") !== shown) button.dataset.count = shown;
}

function log(source: HTMLElement, message: Message): void {
  const key = logOf(frameOf(source));
  logs.set(key, [message, ...(logs.get(key) ?? [])].slice(0, MOST_LOGGED));
  count(source);
}

const located = (source: Element, locator = ""): HTMLElement | undefined =>
  one(frameOf(source), `[data-locator="${CSS.escape(locator)}"]`);

function highlight(target: HTMLElement | undefined): void {
  if (!target) return;
  reveal(one(target, "input, select, textarea") ?? target);
  focusComponent(target);
  target.scrollIntoView({ block: "nearest" });
  target.classList.add("highlighted");
  target.addEventListener("animationend", () => target.classList.remove("highlighted"), { once: true });
}

defineStep("reveal", ({ reveal: locator }, source) => highlight(located(source, locator)));

defineStep("message", ({ message: text, locator = "", code = "" }, source) => {
  const wrapper = located(source, locator);
  const cell = wrapper?.matches("[data-field]") && Cell.of(wrapper);
  if (cell) cell.flag({ code, message: text });
  else log(source, { text, code, locator });
  count(source);
});

hear("refreshed", count);
whenAdded("#notices [data-notice]", (notice) => log(notice, { text: notice.textContent }));

on("click", "[data-messages]", (button) => {
  const frame = frameOf(button);
  const messages = [...problemsIn(frame), ...(logs.get(logOf(frame)) ?? [])];
  const dialog = dialogFrom("message-centre", button);
  const detail = element("div", { className: "message-detail", role: "status" });
  const items = messages.map(({ text, code, locator, at }) => {
    const item = element("button", { type: "button", className: "button quiet" }, text);
    item.addEventListener("focus", async () => {
      const reply = await send(button, withQuery("/messages/detail", { code, text, locator }));
      if (document.activeElement === item)
        await swap(dialog, reply.text, detail.firstElementChild ?? detail.appendChild(element("div")));
    });
    item.addEventListener("click", () => {
      closeDialog(dialog);
      highlight(at ?? located(button, locator));
    });
    return element("li", {}, item);
  });
  const list = element("ul", { className: "items" }, ...items);
  list.dataset.arrows = "";
  one(dialog, ".dialog-body")?.append(
    ...(items.length > 0 ? [list, detail] : [element("p", { className: "empty" }, t("browser.noMessages"))]),
  );
  openDialog(dialog);
});
