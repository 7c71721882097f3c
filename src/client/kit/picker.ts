import { all, isComposing, on, one } from "../dom.ts";
import { holdKeys } from "../held-keys.ts";
import { swap, whenAdded } from "../swap.ts";
import { json, send } from "../transport.ts";

/** The latest request of each picker whose rows are out of date. Replies to earlier ones are dropped. */
const loading = new WeakMap<Element, { done: Promise<boolean> }>();

function select(picker: HTMLElement, row: HTMLElement | undefined): void {
  one(picker, "[data-option][aria-selected=true]")?.setAttribute("aria-selected", "false");
  row?.setAttribute("aria-selected", "true");
  row?.scrollIntoView({ block: "nearest" });
  const filter = one(picker, "[data-filter]");
  if (row) filter?.setAttribute("aria-activedescendant", row.id);
  else filter?.removeAttribute("aria-activedescendant");
}

/** The ticked rows' values, which outlast filtering and paging. */
const ticked = new WeakMap<Element, string[]>();

export function ticksIn(frame: Element | undefined): string[] {
  return ticked.get(one(frame, "[data-live]") ?? document.body) ?? [];
}

function showTicks(picker: HTMLElement): void {
  const values = ticked.get(picker) ?? [];
  for (const row of all(picker, "[data-option]:has([data-tick])")) {
    row.dataset.own ??= JSON.parse(row.dataset.value ?? "")[0];
    const own = row.dataset.own ?? "";
    Object.assign(one(row, "[data-tick]") ?? {}, { checked: values.includes(own) });
    row.dataset.value = JSON.stringify(values.length > 0 ? values : [own]);
  }
}

// Captured, so that ticking a row does not also pick it.
document.addEventListener(
  "click",
  (event) => {
    const row = (event.target as Element).closest(".tick-cell")?.closest<HTMLElement>("[data-option]");
    const picker = row?.closest<HTMLElement>("[data-picker]");
    if (!row || !picker) return;
    event.stopPropagation();
    showTicks(picker);
    const [own = "", values = []] = [row.dataset.own, ticked.get(picker)];
    ticked.set(picker, values.includes(own) ? values.filter((value) => value !== own) : [...values, own]);
    showTicks(picker);
    one(picker, "[data-filter]")?.focus();
  },
  true,
);

function load(picker: HTMLElement, url: string, selected: number | "same" = 0): void {
  const done: Promise<boolean> = send(
    picker,
    url,
    picker.dataset.body ? json(JSON.parse(picker.dataset.body)) : {},
  ).then(async (reply) => {
    if (loading.get(picker)?.done !== done) return true;
    const id = one(picker, "[data-option][aria-selected=true]")?.dataset.id;
    await swap(picker, reply.text, reply.ok ? one(picker, "[data-results]") : undefined);
    loading.delete(picker);
    showTicks(picker);
    const rows = all(picker, "[data-option]");
    select(
      picker,
      selected === "same" ? (rows.find(({ dataset }) => dataset.id === id) ?? rows[0]) : rows.at(selected),
    );
    return reply.ok;
  });
  loading.set(picker, { done });
}

/** Fetches the rows that are shown again, keeping the selection, unless others are on their way. */
export function reload(picker: HTMLElement): boolean {
  const url = !loading.has(picker) && one(picker, "[data-self]")?.dataset.self;
  if (url) load(picker, url, "same");
  return Boolean(url);
}

function step(picker: HTMLElement, by: 1 | -1): void {
  const rows = all(picker, "[data-option]");
  const row = rows[rows.findIndex((row) => row.ariaSelected === "true") + by];
  const page = one(picker, `[data-turn=${by > 0 ? "next" : "previous"}]`)?.dataset.load;
  if (row) select(picker, row);
  else if (page) load(picker, page, by > 0 ? 0 : -1);
}

whenAdded("[data-picker]", (picker) => select(picker, one(picker, "[data-option]")));

on("input", "[data-picker]", (picker, { target }) => {
  if (!(target as Element).matches("[data-filter], [data-narrows]")) return;
  const url = new URL(one(picker, "[data-results]")?.dataset.results ?? "", location.href);
  for (const { name, value } of all<HTMLInputElement>(picker, "[data-filter], [data-narrows]"))
    url.searchParams.set(name, value);
  load(picker, url.href);
});

on("click", "[data-picker] [data-load]", (button) => {
  const picker = button.closest<HTMLElement>("[data-picker]");
  if (!picker) return;
  load(picker, button.dataset.load ?? "");
  one(picker, "[data-filter]")?.focus();
});

// Captured, so that it comes before the shortcuts of the paging buttons.
document.addEventListener(
  "keydown",
  (event) => {
    const picker =
      event.target instanceof Element &&
      event.target.closest("[data-filter], input[data-narrows]")?.closest<HTMLElement>("[data-picker]");
    if (
      !picker ||
      event.altKey ||
      isComposing(event) ||
      !/^(Enter|Arrow(Up|Down)|Page(Up|Down))$/.test(event.key)
    )
      return;
    const pending = loading.get(picker);
    // These keys mean the rows for what was typed, not those still on screen.
    if (pending) holdKeys(pending.done, event);
    else if (event.key === "Enter" && event.shiftKey)
      one(picker, "[aria-selected=true] [data-tick]")?.click();
    else if (event.key === "Enter") one(picker, "[data-option][aria-selected=true]")?.click();
    else if (event.key.startsWith("Arrow")) step(picker, event.key === "ArrowDown" ? 1 : -1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);

on("click", "[data-option]", (row, event) => {
  if (!(event.target as Element).closest("a")) one(row, "a")?.click();
});
