import { all, on } from "../dom.ts";
import { hear } from "../events.ts";
import { json, send } from "../transport.ts";

const POLL_MS = 3000;

/** One after another, so that the last arrangement is the one that stays. */
let keeping: Promise<unknown> = Promise.resolve();

on("input", ".widget:not(form *)", (tile, { target }) => {
  if (target !== tile) return;
  const tiles = all(tile.parentElement, "[data-tile]").map(({ dataset }) => ({
    id: dataset.tile,
    width: Number(dataset.width),
    height: Number(dataset.height),
  }));
  keeping = keeping.then(() => send(tile, "/home/arrange", json(tiles)));
});

const refresh = (part: Element): unknown => part.closest(".widget-body")?.dispatchEvent(new Event("refresh"));

hear("refreshWidget", refresh);
hear("frame-activated", (frame) => all(frame, ".widget-body").map(refresh));
setInterval(() => document.hidden || all(document, "[data-polls]:not(:focus-within)").map(refresh), POLL_MS);
