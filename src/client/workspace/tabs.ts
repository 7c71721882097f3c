import { all, element, one, randomKey } from "../dom.ts";
import { emit } from "../events.ts";
import { screenOf, stampOf } from "../page.ts";

/** A screen that is open, or was before a reload. */
export interface Tab {
  readonly id: string;
  url: string;
  title: string;
  /** The page whose recovery draft has this tab's unsaved work. */
  recover?: string;
  readonly button: HTMLElement;
  /** Absent until it has been looked at. */
  frame?: HTMLElement;
  focus?: Element | null;
}

type Stored = Pick<Tab, "id" | "url" | "title" | "recover">;

export const tabs: Tab[] = [];
let active: Tab | undefined;
let storageKey = "";
let model: HTMLElement | undefined;

export const activeTab = (): Tab | undefined => active;
export const tabOf = (element: Element): Tab | undefined =>
  tabs.find(({ frame, button }) => frame?.contains(element) || button.contains(element));

export function addTab(stored: Partial<Stored> & { url: string }): Tab {
  const button = model?.cloneNode(true) as HTMLElement;
  const tab = { id: randomKey(8), title: "…", ...stored, button };
  tabs.push(tab);
  one(document, "#tabs")?.append(button);
  redraw(tab);
  return tab;
}

export function redraw(tab: Tab): void {
  const { button, title, recover } = tab;
  one(button, "[data-title]")?.replaceChildren(title);
  button.ariaSelected = String(tab === active);
  button.tabIndex = tab === active ? 0 : -1;
  if (recover) button.dataset.unsaved = "";
  if (tab === active) {
    document.title = `${title} · ${document.title.split(" · ").at(-1)}`;
    one(document, "#frames")?.setAttribute("aria-label", title);
    button.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  store();
}

export function store(): void {
  const stored = tabs.map(({ id, url, title, recover }) => ({ id, url, title, recover }));
  try {
    sessionStorage.setItem(storageKey, JSON.stringify({ stored, active: active?.id }));
  } catch {
    // Without storage, tabs work but do not come back.
  }
}

/** Moving an element resets its scrolling. `moveBefore` would not, but it crashes Chromium at a shadow root. */
const scrolled = new WeakMap<Element, [Element, number, number][]>();

const parkings = new WeakMap<Element, HTMLElement>();

/**
 * A frame that is out of view waits in a closed shadow root of its own. It stays alive there, and its replies still land,
 * but its ids and keys cannot meet another frame's.
 */
function park(frame: HTMLElement): void {
  const parking = element("div", { hidden: true });
  document.body.append(parking);
  parkings.set(frame, parking);
  const scrollers = all(frame, ".screen-content, .grid-scroll, .picker-scroll, .side, .dialog-body");
  scrolled.set(
    frame,
    scrollers.map((part) => [part, part.scrollLeft, part.scrollTop]),
  );
  parking.attachShadow({ mode: "closed" }).append(frame);
}

export function discardFrame(frame: HTMLElement): void {
  frame.remove();
  parkings.get(frame)?.remove();
}

/** Brings a tab into view, with an empty frame if it has none yet. */
export function bringIntoView(tab: Tab): HTMLElement {
  const [before, place] = [active, one(document, "#frames") as HTMLElement];
  if (before === tab && tab.frame) return tab.frame;
  const page = screenOf(before?.frame)?.dataset.page ?? place.dataset.page;
  if (before?.frame?.isConnected) {
    before.focus = document.activeElement;
    // Removing a focused field does not always say that it was left.
    (before.focus as HTMLElement | null)?.blur();
    emit(before.frame, "frame-deactivated");
    park(before.frame);
  }
  active = tab;
  if (tab.frame) {
    place.append(tab.frame);
    for (const [part, left, top] of scrolled.get(tab.frame) ?? []) part.scrollTo(left, top);
    parkings.get(tab.frame)?.remove();
  } else {
    place.insertAdjacentHTML(
      "beforeend",
      '<div class="frame"><section id="screen" class="screen"></section><div id="dialogs"></div></div>',
    );
    tab.frame = place.lastElementChild as HTMLElement;
    Object.assign(screenOf(tab.frame)?.dataset ?? {}, { page });
  }
  for (const changed of [before, tab]) if (changed) redraw(changed);
  if (tab.focus instanceof HTMLElement && tab.frame.contains(tab.focus)) tab.focus.focus();
  emit(tab.frame, "frame-activated");
  return tab.frame;
}

/** Makes the first frame a tab, among those that this window had before it was reloaded. */
export function restore(frame: HTMLElement): Tab {
  const { url = "", title = "", page } = screenOf(frame)?.dataset ?? {};
  storageKey = `daybook tabs ${stampOf(frame)?.company} ${stampOf(frame)?.user}`;
  Object.assign(frame.parentElement?.dataset ?? {}, { page });
  [model] = all(document, "#tabs > *");
  model?.remove();
  const earlier: { stored?: Stored[]; active?: string } = JSON.parse(
    sessionStorage.getItem(storageKey) ?? "{}",
  );
  for (const stored of earlier.stored ?? []) addTab(stored);
  const same = tabs.filter((tab) => tab.url === url);
  active = same.find(({ id }) => id === earlier.active) ?? same[0] ?? addTab({ url });
  // Its unsaved work, if any, is offered by the screen itself.
  Object.assign(active, { frame, title, recover: undefined });
  delete active.button.dataset.unsaved;
  redraw(active);
  return active;
}
