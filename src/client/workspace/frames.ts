import { withQuery } from "../../forms/urls.ts";
import { all, on, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { act } from "../form/actions.ts";
import { sessionsIn } from "../form/session.ts";
import { holdKeys } from "../held-keys.ts";
import { frameOf, screenOf } from "../page.ts";
import { defineStep } from "../steps.ts";
import {
  activeTab,
  addTab,
  bringIntoView,
  discardFrame,
  redraw,
  restore,
  store,
  type Tab,
  tabOf,
  tabs,
} from "./tabs.ts";
import { askToLeave, isModified, show, vacate } from "./visit.ts";

const MOST_TABS = 12;

const pathOf = (url: string): string => url.split("?")[0] ?? "";
const hasWork = (tab: Tab): boolean => (tab.frame ? isModified(tab.frame) : tab.recover !== undefined);

function remember(tab: Tab, how: "pushState" | "replaceState"): void {
  const isCurrent = history.state?.tab === tab.id && tab.url === location.pathname + location.search;
  if (tab === activeTab() && !isCurrent) history[how]({ tab: tab.id }, "", tab.url);
}

async function load(tab: Tab, frame: HTMLElement): Promise<boolean> {
  const hasArrived = await show(frame, () => withQuery(tab.url, { recover: tab.recover }), true);
  if (!screenOf(frame)?.dataset.url) remove(tab);
  return hasArrived;
}

function activate(tab: Tab): void {
  const isNew = !tab.frame;
  const frame = bringIntoView(tab);
  if (isNew) holdKeys(load(tab, frame));
  else remember(tab, "pushState");
}

function remove(tab: Tab): void {
  const index = tabs.indexOf(tab);
  if (index < 0) return;
  tabs.splice(index, 1);
  if (tab.frame) {
    emit(tab.frame, "frame-closed");
    vacate(tab.frame);
    discardFrame(tab.frame);
  }
  tab.button.remove();
  if (tab === activeTab()) activate(tabs[index - 1] ?? tabs[0] ?? addTab({ url: "/" }));
  store();
}

const hearers = (frame: HTMLElement | undefined) =>
  sessionsIn(frame).filter(({ form }) => "hearsFrame" in form.dataset);

/** A script, a listener on the server and the user can each keep a tab open. */
async function close(tab: Tab): Promise<void> {
  if (tab.frame && !emit(tab.frame, "frame-closing")) return;
  for (const session of hearers(tab.frame))
    if (!(await act(session, "frame-closing", {}, true))) return activate(tab);
  const saving = sessionsIn(tab.frame).filter(({ queue }) => queue.hasAction);
  if (saving.length > 0) await Promise.all(saving.map(({ queue }) => queue.actionsDone()));
  if (!hasWork(tab)) return remove(tab);
  activate(tab);
  askToLeave(() => remove(tab));
}

defineStep("tab", ({ tab: url }) => {
  const open = url.includes("/new")
    ? undefined
    : tabs.find((tab) => (url.includes("?") ? tab.url === url : pathOf(tab.url) === url));
  const spare = !open && tabs.length >= MOST_TABS && tabs.find((tab) => tab !== activeTab() && !hasWork(tab));
  if (spare) remove(spare);
  activate(open ?? addTab({ url }));
});

defineStep("relocate", ({ relocate: url, title }, source) => {
  const tab = tabOf(source);
  Object.assign(screenOf(source)?.dataset ?? {}, { url }, title && { title });
  if (!tab) return;
  redraw(Object.assign(tab, { url }, title && { title }));
  remember(tab, "replaceState");
});

hear("screen-shown", (frame) => {
  const [tab, { url = "", title = "" } = {}] = [tabOf(frame), screenOf(frame)?.dataset];
  if (!tab) return;
  redraw(Object.assign(tab, { url, title }));
  remember(tab, "pushState");
  for (const twin of tabs.filter(
    (other) => other !== tab && other.url === url && !url.endsWith("/new") && !hasWork(other),
  ))
    remove(twin);
  markWork(frame);
  emit(frame, "frame-opened");
});

function markWork(source: HTMLElement): void {
  const tab = tabOf(source);
  if (!tab?.frame) return;
  const [was, is] = ["unsaved" in tab.button.dataset, isModified(tab.frame)];
  if (was === is) return;
  tab.button.toggleAttribute("data-unsaved", is);
  tab.recover = is ? one(tab.frame, "[data-present]")?.dataset.present : undefined;
  store();
  if (is) emit(tab.frame, "frame-modified");
}

hear("refreshed", markWork);
hear("closeTab", () => tabs.filter((tab) => tab === activeTab()).map(close));

for (const [name, step] of Object.entries({ nextTab: 1, previousTab: -1 })) {
  hear(name, () => activate(tabs.at((tabs.indexOf(activeTab() as Tab) + step) % tabs.length) as Tab));
}

for (const name of ["opened", "activated", "deactivated", "resized", "modified", "closed"]) {
  hear(`frame-${name}`, (frame) => hearers(frame).map((session) => act(session, `frame-${name}`, {}, true)));
}

on("click", "#tabs > *", (button, event) => {
  const tab = tabOf(button);
  if (tab) ((event.target as Element).matches("[data-close-tab]") ? close : activate)(tab);
});

hear("started", () => {
  const frame = frameOf();
  if (!frame) return;
  remember(restore(frame), "replaceState");
  // Once htmx has made the first screen's parts work.
  setTimeout(() => emit(frame, "frame-opened"));
});

let resizing: Timer | undefined;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => all(document, ".frame").map((frame) => emit(frame, "frame-resized")), 200);
});

// An entry is a tab at an address. If that tab has moved on with unsaved work, the address gets a tab of its own.
window.addEventListener("popstate", ({ state }) => {
  const url = location.pathname + location.search;
  const own = tabs.find(({ id }) => id === state?.tab);
  const tab =
    (own?.url === url && own) ||
    tabs.find((other) => other.url === url) ||
    (own && !hasWork(own) ? own : addTab({ url }));
  const isStale = tab.url !== url || !tab.frame;
  tab.url = url;
  history.replaceState({ tab: tab.id }, "");
  const frame = bringIntoView(tab);
  if (isStale) holdKeys(load(tab, frame));
});

addEventListener("beforeunload", (event) => {
  if (tabs.some(({ frame }) => isModified(frame))) event.preventDefault();
});
