import { all, drag, on, one } from "../dom.ts";
import { keysOf } from "./shortcuts.ts";

// Tiles on twelve columns, moved and resized by pointer or keyboard. Each change is an `input` event.

const clamp = (value: number, lowest: number, highest: number): number =>
  Math.max(lowest, Math.min(Math.round(value), highest));

function resize(tile: HTMLElement, columns: number, rows: number): void {
  const [step, span] = [stepOf(tile), one<HTMLInputElement>(tile, "[data-span]")];
  const width = clamp(step * Math.round(columns / step), Math.max(2, step), 12);
  const height = span ? 1 : clamp(rows, 1, 6);
  if (span) span.value = String(width / step);
  Object.assign(tile.dataset, { width, height });
  tile.className = `widget span-${width} rows-${height}`;
}

const keep = (tile: HTMLElement): unknown => tile.dispatchEvent(new Event("input", { bubbles: true }));
const stepOf = (tile: HTMLElement): number => Number(tile.parentElement?.dataset.step ?? 1);

/** The others move round it, so that it keeps the focus and the pointer. */
function moveTo(tile: HTMLElement, other: Element | null | undefined): void {
  const tiles: Element[] = all(tile.parentElement, "[data-tile]");
  const [from, to] = [tiles.indexOf(tile), other ? tiles.indexOf(other) : -1];
  if (to > from) tile.before(...tiles.slice(from + 1, to + 1));
  else if (to >= 0) tile.after(...tiles.slice(to, from));
}

on("keydown", "[data-handle]", (handle, event) => {
  const tile = handle.closest<HTMLElement>("[data-tile]");
  const [, resizes, arrow] = keysOf(event).match(/^(Shift\+)?Arrow(\w+)$/) ?? [];
  if (!tile || !arrow) return;
  event.preventDefault();
  const [across, down] = [
    Number(arrow === "Right") - Number(arrow === "Left"),
    Number(arrow === "Down") - Number(arrow === "Up"),
  ];
  if (resizes)
    resize(tile, Number(tile.dataset.width) + across * stepOf(tile), Number(tile.dataset.height) + down);
  else moveTo(tile, across + down > 0 ? tile.nextElementSibling : tile.previousElementSibling);
  keep(tile);
});

on("pointerdown", "[data-handle], [data-corner]", (grip, event) => {
  const tile = grip.closest<HTMLElement>("[data-tile]");
  if (!tile) return;
  const [{ width, height }, columns, rows] = [
    tile.getBoundingClientRect(),
    Number(tile.dataset.width),
    Number(tile.dataset.height),
  ];
  let target: Element | null | undefined;
  const moved = (across: number, down: number): void => {
    if ("corner" in grip.dataset)
      resize(tile, (columns * (width + across)) / width, (rows * (height + down)) / height);
    else {
      target?.classList.remove("drop-target");
      target = document
        .elementFromPoint(event.clientX + across, event.clientY + down)
        ?.closest("[data-tile]");
      target?.classList.add("drop-target");
    }
  };
  drag(grip, event, moved, () => {
    target?.classList.remove("drop-target");
    moveTo(tile, target);
    keep(tile);
  });
});
