import { element, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import type { Cell } from "../form/cell.ts";
import { headCells } from "../form/cell.ts";
import { cellsOfLine } from "../form/lines.ts";
import { Session, sessionsIn } from "../form/session.ts";
import { holdKeys } from "../held-keys.ts";
import { frameOf, readMessages, screenOf } from "../page.ts";
import { run } from "../steps.ts";
import { adopt } from "../swap.ts";
import { json, send } from "../transport.ts";
import { redraw, tabOf, tabs } from "./tabs.ts";

// A screen is reworded by fetching it again and carrying the forms' contents over, so nothing typed is lost.

const outdated = new WeakSet<Element>();

function carryOver(old: Session, form: HTMLElement): void {
  const session = Session.of(form);
  if (!session) return;
  const copy = (from: readonly Cell[], to: readonly Cell[]): void => {
    for (const cell of to) cell.receive(from.find(({ name }) => name === cell.name)?.settled ?? {});
  };
  copy(headCells(old.form), headCells(form));
  if (session.lines.canChange) {
    for (const line of session.lines.all) line.remove();
    for (const line of old.lines.shown)
      copy(cellsOfLine(line), cellsOfLine(session.lines.add(null, line.dataset.line)));
  }
  session.changes = Number(old.isModified);
  session.refresh();
}

async function relabel(frame: HTMLElement): Promise<boolean> {
  const [screen, sessions] = [screenOf(frame), sessionsIn(screenOf(frame))];
  if (!screen || !outdated.delete(frame)) return true;
  for (const session of sessions) session.commit();
  const turns = await Promise.all(sessions.map(({ queue }) => queue.turn()));
  const page = one(screen, "[data-present]")?.dataset.present;
  const reply = await send(frame, screen.dataset.url ?? "", {
    headers: page ? { "Daybook-Same-Page": page } : {},
  });
  const fetched = one(element("template", { innerHTML: reply.text }).content, "#screen");
  if (reply.ok && fetched) {
    const focused = document.activeElement?.closest("[data-field]")?.id;
    // The texts are in the old screen's notation, and belong to its version of the record.
    fetched.dataset.page = screen.dataset.page;
    screen.replaceWith(fetched);
    for (const old of sessions) {
      const form = one(fetched, `#${old.form.getAttribute("id")}`);
      one(form, "[data-carry]")?.replaceWith(one(old.form, "[data-carry]") ?? "");
      if (form) carryOver(old, form);
      emit(old.form, "form-replaced");
    }
    adopt(fetched);
    one(fetched, focused ? `#${focused} :is(input, select, textarea)` : "[autofocus]")?.focus();
    for (const tab of tabs.filter((tab) => tab === tabOf(frame)))
      redraw(Object.assign(tab, { title: fetched.dataset.title }));
  }
  for (const release of turns) release();
  return true;
}

async function relabelAll(): Promise<boolean> {
  const shell = new DOMParser().parseFromString(await (await fetch("/companies")).text(), "text/html");
  for (const selector of ["#menu", "#shell-tools", "#dialog-templates", "meta[name=daybook-messages]"]) {
    const part = one(shell, selector);
    if (part) one(document, selector)?.replaceWith(part);
    if (part) adopt(part);
  }
  document.documentElement.lang = shell.documentElement.lang;
  readMessages();
  emit(document.body, "connected");
  for (const { frame } of tabs) if (frame) outdated.add(frame);
  return relabel(frameOf() as HTMLElement);
}

hear(
  "frame-activated",
  (frame) => outdated.has(frame) && !one(frame, "dialog[open]") && holdKeys(relabel(frame)),
);
hear<{ result: string }>("reworded", (_, { result }) => result === "ok" && holdKeys(relabelAll()));

hear<{ value?: string }>("languageChosen", (frame, { value: language }) => {
  if (!language || !emit(frame, "before-language", { language })) return;
  const switching = send(frame, "/language", json({ language })).then(relabelAll);
  holdKeys(switching.then(() => emit(document.body, "after-language", { language }) || true));
});

/** A field's own label is reworded for that field alone; any other words, wherever they stand. */
function reword(target: Element): void {
  const column = target.closest<HTMLElement>("[data-column]");
  const field = target.closest<HTMLElement>("[data-field]");
  const form = target.closest<HTMLElement>("[data-form]")?.dataset.form;
  const path = column
    ? `lines.${column.dataset.column}`
    : field && `${field.closest("[data-line]") ? "lines." : ""}${field.dataset.field}`;
  const label = field && (one(field, "label")?.textContent ?? one(field, "[aria-label]")?.ariaLabel);
  const words = (label ?? (one(target.closest("a, button"), "span") ?? target).textContent)
    .trim()
    .slice(0, 300);
  run(
    [{ open: "/reword", params: { words, ...(path && form && { label: `${form}.${path}` }) } }],
    frameOf() as HTMLElement,
  );
}

// The next click chooses the words, or Enter those of whatever has the focus.
hear("reword", () => {
  const ending = new AbortController();
  const choose = (event: Event): void => {
    const key = (event as KeyboardEvent).key;
    if (key && key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    event.stopImmediatePropagation();
    ending.abort();
    document.body.classList.remove("rewording");
    if (key !== "Escape") reword(event.target as Element);
  };
  document.body.classList.add("rewording");
  for (const type of ["click", "keydown"])
    addEventListener(type, choose, { capture: true, signal: ending.signal });
});
