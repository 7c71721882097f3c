import { all, drag, on } from "../dom.ts";
import { hear } from "../events.ts";
import { keysOf } from "../shortcuts.ts";
import { json, send } from "../transport.ts";

const POLL_MS = 3000;

const clamp = (value: number, lowest: number, highest: number): number =>
  Math.max(lowest, Math.min(Math.round(value), highest));

function resize(tile: HTMLElement, columns: number, rows: number): void {
  const [width, height] = [clamp(columns, 2, 12), clamp(rows, 1, 6)];
  Object.assign(tile.dataset, { width, height });
  tile.className = `widget span-${width} rows-${height}`;
}

/** One after another, so that the last arrangement is the one that stays. */
let keeping: Promise<unknown> = Promise.resolve();

function keep(tile: HTMLElement): void {
  const tiles = all(tile.parentElement, "[data-tile]").map(({ dataset }) => ({
    id: dataset.tile,
    width: Number(dataset.width),
    height: Number(dataset.height),
  }));
  keeping = keeping.then(() => send(tile, "/home/arrange", json(tiles)));
}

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
  if (resizes) resize(tile, Number(tile.dataset.width) + across, Number(tile.dataset.height) + down);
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

const refresh = (part: Element): unknown => part.closest(".widget-body")?.dispatchEvent(new Event("refresh"));

hear("refreshWidget", refresh);
hear("frame-activated", (frame) => all(frame, ".widget-body").map(refresh));
setInterval(() => document.hidden || all(document, "[data-polls]:not(:focus-within)").map(refresh), POLL_MS);
