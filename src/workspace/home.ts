import { setPreference } from "../access/preferences.ts";
import { may } from "../access/rights.ts";
import type { Context } from "../forms/context.ts";
import type { Texts } from "../forms/protocol.ts";
import type { Widget } from "./parts.ts";

/** A widget on one user's home screen. Tiles flow in order on twelve columns. */
export interface Tile {
  readonly id: string;
  readonly widget: string;
  readonly width: number;
  readonly height: number;
  readonly settings?: Texts;
}

export function widgetsFor(context: Context): Widget[] {
  return [...context.application.parts.widgets.values()].filter(({ needs }) => !needs || may(context, needs));
}

export function tileFor({ name, size }: Widget, id = name): Tile {
  return { id, widget: name, ...size };
}

export function tilesOf(context: Context): Tile[] {
  const widgets = widgetsFor(context);
  const arranged = context.user.preferences.home as Tile[] | undefined;
  const tiles = arranged ?? widgets.filter(({ isDefault }) => isDefault).map((widget) => tileFor(widget));
  return tiles.filter((tile) => widgets.some(({ name }) => name === tile.widget));
}

export function keepTiles(context: Context, tiles: readonly Tile[]): Promise<void> {
  return setPreference(context, "home", tiles);
}
