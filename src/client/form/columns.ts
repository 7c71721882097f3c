import { specialTypes } from "../../values/special-types.ts";
import { all, drag, on, one } from "../dom.ts";
import { keysOf } from "../kit/shortcuts.ts";
import { stampOf } from "../page.ts";
import { whenAdded } from "../swap.ts";
import { onCell } from "./editing.ts";
import { cellsOfLine } from "./lines.ts";
import { Session } from "./session.ts";

// Sorting by a column, and resizing it.

const [NARROWEST, WIDEST, KEY_STEP] = [32, 2000, 16];

const sheets = new Map<string, CSSStyleSheet>();

/** One rule a column, however many lines there are. */
function applyWidths(grid: HTMLElement): void {
  const form = `[data-form="${grid.closest<HTMLElement>("[data-form]")?.dataset.form}"]`;
  const sheet = sheets.get(form) ?? new CSSStyleSheet();
  if (!sheets.has(form)) document.adoptedStyleSheets.push(sheet);
  sheets.set(form, sheet);
  const rules = Object.entries(JSON.parse(grid.dataset.widths ?? "{}")).map(
    ([name, width]) =>
      `${form} .grid :is(.line > [data-field="${name}"], [data-column="${name}"]) { flex: none; width: ${width}px; min-width: 0 }`,
  );
  sheet.replaceSync(rules.join("\n"));
}

function resize(heading: HTMLElement, width: number): void {
  const grid = heading.closest<HTMLElement>("[data-grid]");
  if (!grid) return;
  const bounded = Math.round(Math.max(NARROWEST, Math.min(width, WIDEST)));
  grid.dataset.widths = JSON.stringify({
    ...JSON.parse(grid.dataset.widths ?? "{}"),
    [heading.dataset.column ?? ""]: bounded,
  });
  applyWidths(grid);
}

function keepWidths(heading: HTMLElement): void {
  const session = Session.of(heading);
  const widths = session?.lines.grid?.dataset.widths ?? "{}";
  // Named by the widths, so that a second resize is not taken for a repeat of the first.
  session?.queue.act(widths, () => session.post("widths", JSON.parse(widths)).then(() => true));
}

function sortBy(heading: HTMLElement): void {
  const [session, formats] = [Session.of(heading), stampOf(heading)?.formats];
  if (!session || !formats) return;
  session.commit();
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of all(heading.parentElement, "[aria-sort]")) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? "ascending" : "descending";

  const { lines } = session;
  const rows = lines.shown
    .filter((line) => !lines.looksBlank(line))
    .map((line) => {
      const cell = cellsOfLine(line).find(({ name }) => name === heading.dataset.column);
      const type = specialTypes.get(cell?.wrapper.dataset.type ?? "");
      const parsed = type?.parse(cell?.text ?? "", formats);
      return { line, type, text: cell?.text ?? "", value: parsed?.problem ? undefined : parsed?.value };
    });
  rows.sort((a, b) => {
    if (a.type && a.value !== undefined && b.value !== undefined)
      return direction * a.type.compare(a.value, b.value);
    return (
      direction *
      (a.type
        ? Number(a.value !== undefined) - Number(b.value !== undefined)
        : a.text.localeCompare(b.text, "en", { numeric: true }))
    );
  });
  const focused = document.activeElement as HTMLElement | null;
  one(lines.grid, "[data-lines]")?.prepend(...rows.map(({ line }) => line));
  focused?.focus();
  if (lines.canChange) session.changeLines();
}

whenAdded("[data-grid]", applyWidths);

on("pointerdown", "[data-resizer]", (handle, event) => {
  const heading = handle.parentElement;
  if (!heading) return;
  const { width } = heading.getBoundingClientRect();
  drag(
    handle,
    event,
    (across) => resize(heading, width + across),
    () => keepWidths(heading),
  );
});

on("click", "[data-column]", (heading, event) => event.target === heading && sortBy(heading));

onCell("keydown", (cell, { lines }, event) => {
  const keys = keysOf(event);
  const heading =
    cell.line !== undefined &&
    keys.startsWith("Alt+Shift+") &&
    one(lines.grid, `[data-column="${cell.name}"]`);
  const step = { "Alt+Shift+ArrowRight": KEY_STEP, "Alt+Shift+ArrowLeft": -KEY_STEP }[keys];
  if (!heading || (!step && keys !== "Alt+Shift+S")) return;
  event.preventDefault();
  if (!step) return sortBy(heading);
  resize(heading, heading.offsetWidth + step);
  keepWidths(heading);
});
