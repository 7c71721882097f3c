import type { Populate } from "../../forms/protocol.ts";
import { withQuery } from "../../forms/urls.ts";
import { all, element, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { Cell, headCells } from "../form/cell.ts";
import { cellAt } from "../form/references.ts";
import { Session, sessionsIn } from "../form/session.ts";
import { byId, frameOf, screenOf } from "../page.ts";
import { defineStep, run } from "../steps.ts";
import { adopt, dataIn, swap, whenAdded } from "../swap.ts";
import { send } from "../transport.ts";
import { announceRemoval } from "./dialogs.ts";

// A route answers with the same components that it would draw at first paint. They are matched by id.

/** Those inside another are filled with it. */
const FILLS_ITSELF = "[data-populate]:not([data-populate] *)";

const requests = new WeakMap<Element, AbortController>();
/** The values of the active keys that each component was last filled for, or is being filled for. */
const filledFor = new WeakMap<Element, string>();

function keysOf(component: HTMLElement): { name: string; passive?: boolean; cell?: Cell }[] {
  const { keys = [] }: Partial<Populate> = JSON.parse(component.dataset.populate ?? "{}");
  return keys.map((given) => {
    const { key, as, passive } =
      typeof given === "string" ? { key: given, as: undefined, passive: false } : given;
    return { name: as ?? key.split(".").at(-1) ?? key, passive, cell: cellAt(component, key) };
  });
}

const keyText = (cell?: Cell): string => (cell?.settled.unreadable ? "" : (cell?.settled.text ?? ""));

function activeValues(component: HTMLElement): string {
  return JSON.stringify(keysOf(component).map(({ cell, passive }) => passive || keyText(cell)));
}

/** Runs what listeners added when the form was opened, and raises `daybook:load`. */
function greet(form: HTMLElement, drawn: HTMLElement): void {
  const steps = JSON.parse(drawn.dataset.opening ?? "[]");
  const fragments = one<HTMLTemplateElement>(drawn, ":scope > template[data-opening]");
  if (fragments) swap(form, fragments.innerHTML);
  run(steps, form).catch(reportError);
  emit(form, "load", { data: dataIn(steps) });
}

/** Writes a fetched form into the one on the page, cell by cell, so that the focus and later typing stay. */
function fillForm(session: Session, fetched: HTMLElement, keys: readonly (Cell | undefined)[]): void {
  const { form } = session;
  for (const source of headCells(fetched)) {
    const wrapper = one(form, `#${CSS.escape(source.wrapper.id)}`);
    const cell = wrapper && Cell.of(wrapper);
    const text = keys.includes(cell) && source.text === "" ? undefined : source.text;
    cell?.receive({ text, caption: one(source.wrapper, ".caption")?.textContent, state: source.state });
  }
  session.lines.replace(all(fetched, "[data-lines] > *"));
  one(form, "[data-carry]")?.replaceWith(one(fetched, "[data-carry]") ?? "");
  form.toggleAttribute("data-blank", "blank" in fetched.dataset);
  session.status.complaints = [];
  greet(form, fetched);
}

function place(component: HTMLElement, page: ParentNode, keys: readonly (Cell | undefined)[]): void {
  const fetched = one(page, `#${CSS.escape(component.getAttribute("id") ?? "")}`);
  const session = component.matches("[data-form]") ? Session.of(component) : undefined;
  const parts = all(component, "[data-form], [data-region]").filter(
    (part) => part.parentElement?.closest("[data-form], [data-region]") === component,
  );
  if (session && fetched) fillForm(session, fetched, keys);
  else if (component.dataset.populate && parts.length > 0) for (const part of parts) place(part, page, keys);
  else if (fetched && "region" in component.dataset) {
    announceRemoval(component);
    component.replaceChildren(...fetched.childNodes);
    adopt(component);
  } else if (fetched) {
    component.replaceWith(fetched);
    adopt(fetched);
  }
}

async function fill(component: HTMLElement, from?: string, onlyIfChanged = false): Promise<boolean> {
  const own = component.matches("[data-form]") ? Session.of(component) : undefined;
  const sessions = own ? [own] : component.dataset.populate ? sessionsIn(component) : [];
  const request = new AbortController();
  requests.get(component)?.abort();
  requests.set(component, request);
  // It takes its turn in each form's queue: after the edit of its key, and before any submit.
  const changes = sessions.map((session) => session.changes);
  const turns = await Promise.all(sessions.map((session) => session.queue.turn()));
  try {
    const isFilled = sessions.every(({ form }) => !("blank" in form.dataset));
    if (
      onlyIfChanged &&
      isFilled &&
      component.ariaBusy !== "true" &&
      filledFor.get(component) === activeValues(component)
    )
      return true;
    filledFor.set(component, activeValues(component));
    component.ariaBusy = "true";
    for (const { form } of sessions) form.toggleAttribute("data-blank", true);

    const keys = keysOf(component);
    const route =
      from ?? JSON.parse(component.dataset.populate ?? "{}").from ?? screenOf(component)?.dataset.url;
    const url = withQuery(route, Object.fromEntries(keys.map(({ name, cell }) => [name, keyText(cell)])));
    const reply = await send(component, url, { signal: request.signal });
    request.signal.throwIfAborted();
    component.removeAttribute("aria-busy");
    await swap(frameOf(component) ?? component, reply.text);
    if (!reply.ok) return false;
    const page = element("template", { innerHTML: reply.text }).content;
    place(
      component,
      page,
      keys.map(({ cell }) => cell),
    );
    filledFor.set(component, activeValues(component));
    for (const [index, session] of sessions.entries()) session.markSaved(changes[index] ?? 0);
    return true;
  } catch (error) {
    // A later fill has taken over, and this one's reply is for an old key.
    if (request.signal.aborted) return false;
    throw error;
  } finally {
    for (const release of turns) release();
  }
}

whenAdded("[data-form]", (form) => !("blank" in form.dataset) && greet(form, form));

whenAdded(FILLS_ITSELF, (component) => {
  filledFor.set(component, activeValues(component));
  if (component.matches("[data-blank], :has([data-blank])")) fill(component);
});

// A form's own key queues its fill at once, so that a submit that is typed next comes after it.
hear("committed", (wrapper) => {
  const component = wrapper.closest<HTMLElement>(FILLS_ITSELF);
  const isKey =
    component && keysOf(component).some(({ cell, passive }) => !passive && cell?.wrapper === wrapper);
  if (isKey) fill(component, undefined, true);
});

hear("settled", (source) => {
  for (const component of all(frameOf(source), FILLS_ITSELF)) {
    const isQueued = component.contains(source) && Session.of(source)?.queue.hasTurn;
    if (!isQueued && filledFor.has(component) && filledFor.get(component) !== activeValues(component))
      fill(component);
  }
});

defineStep("redraw", ({ redraw, from }, source) => {
  const component = byId(source, redraw);
  return fill(
    (component.matches("[data-grid]") && component.closest<HTMLElement>("[data-form]")) || component,
    from,
  );
});
