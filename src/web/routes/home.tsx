import { t as schema } from "elysia";
import type { VNode } from "preact";
import { Form } from "../../../views/form/form.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { Run } from "../../../views/kit/run.tsx";
import { Home, WidgetsDialog } from "../../../views/workspace/home.tsx";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import { submissionIn } from "../../forms/submission.ts";
import { openWith } from "../../records/open.ts";
import { isStorable } from "../../values/text.ts";
import { keepTiles, type Tile, tileFor, tilesOf, widgetsFor } from "../../workspace/home.ts";
import type { Widget } from "../../workspace/parts.ts";
import { pages } from "../pages.ts";
import { wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";

const MOST_TILES = 40;

const arrangement = schema.Array(
  schema.Object({
    id: schema.String(),
    width: schema.Integer({ minimum: 2, maximum: 12 }),
    height: schema.Integer({ minimum: 1, maximum: 6 }),
  }),
);

function tileNamed(context: Context, id: string): { tile: Tile; widget: Widget } {
  const tile = tilesOf(context).find((tile) => tile.id === id);
  const widget = tile && context.application.parts.widgets.get(tile.widget);
  if (!tile || !widget) throw refusal(404, "request.notFound");
  return { tile, widget };
}

async function rearranged(context: Context, tiles: readonly Tile[]): Promise<VNode> {
  await keepTiles(context, tiles.slice(0, MOST_TILES));
  return <Run steps={[{ visit: "/" }]} />;
}

export function homeRoutes(site: Site) {
  return pages(site)
    .get("/", ({ context }) => <Home tiles={tilesOf(context)} />)
    .get("/home/widgets", ({ context }) => <WidgetsDialog widgets={widgetsFor(context)} />)
    .post(
      "/home/widgets",
      ({ context, body }) => {
        const widget = widgetsFor(context).find(({ name }) => name === body.name);
        if (!widget) throw refusal(404, "request.notFound");
        const last = Math.max(0, ...tilesOf(context).map(({ id }) => wholeNumber(id) ?? 0));
        return rearranged(context, [...tilesOf(context), tileFor(widget, String(last + 1))]);
      },
      { body: schema.Object({ name: schema.String() }) },
    )
    .post(
      "/home/arrange",
      async ({ context, body }) => {
        const tiles = tilesOf(context);
        const placeOf = ({ id }: Tile): number => body.findIndex((placed) => placed.id === id);
        await keepTiles(
          context,
          tiles.map((tile) => ({ ...tile, ...body[placeOf(tile)] })).sort((a, b) => placeOf(a) - placeOf(b)),
        );
        return "";
      },
      { body: arrangement },
    )
    .get("/home/:tile", async ({ context, params }) => {
      const { tile, widget } = tileNamed(context, params.tile);
      return <>{(await widget.view(context, tile.settings ?? {})) as VNode}</>;
    })
    .post("/home/:tile/remove", ({ context, params }) =>
      rearranged(
        context,
        tilesOf(context).filter(({ id }) => id !== params.tile),
      ),
    )
    .get("/home/:tile/settings", async ({ context, params }) => {
      const { tile, widget } = tileNamed(context, params.tile);
      if (!widget.settings) throw refusal(404, "request.notFound");
      const typed = {
        submission: submissionIn({ head: tile.settings ?? {}, lines: [] }),
        notation: context.formats,
      };
      return (
        <Dialog
          id="widget-settings"
          title={context.t(widget.label)}
          size="small"
          ok
          close
          returns={{ name: "widgetSet", url: `/home/${tile.id}/settings` }}
        >
          <Form of={await openWith(context, { ...widget.settings, access: "everyone" }, {}, typed)} />
        </Dialog>
      );
    })
    .post(
      "/home/:tile/settings",
      ({ context, params, body }) => {
        const { tile, widget } = tileNamed(context, params.tile);
        const known = Object.entries(body).filter(
          ([name, text]) => Object.hasOwn(widget.settings?.fields ?? {}, name) && isStorable(text),
        );
        return rearranged(
          context,
          tilesOf(context).map((other) =>
            other.id === tile.id ? { ...tile, settings: Object.fromEntries(known) } : other,
          ),
        );
      },
      { body: schema.Record(schema.String(), schema.String({ maxLength: 2000 })) },
    );
}
