import type { VNode } from "preact";
import type { Tile } from "../../src/workspace/home.ts";
import type { Widget } from "../../src/workspace/parts.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Icon } from "../kit/icon.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";

function TileBox({ tile, widget }: { tile: Tile; widget: Widget }): VNode {
  const t = useT();
  const { id, width, height } = tile;
  const label = t(widget.label);
  return (
    <section
      id={`tile-${id}`}
      class={`widget span-${width} rows-${height}`}
      aria-label={label}
      data-tile={id}
      data-width={width}
      data-height={height}
    >
      <header>
        <button type="button" class="widget-handle" title={t("home.handle")} data-handle>
          <Icon name={widget.icon} />
          {label}
        </button>
        {widget.settings && (
          <Button
            variant="quiet"
            slim
            icon="settings-2"
            label={t("home.settings", { label })}
            after={[{ open: `/home/${id}/settings` }]}
          />
        )}
        <Button
          variant="quiet"
          slim
          icon="x"
          label={t("template.remove", { name: label })}
          call={`/home/${id}/remove`}
        />
      </header>
      <div class="widget-body" tabindex={0} hx-get={`/home/${id}`} hx-trigger="load, refresh" />
      <span class="widget-corner" data-corner />
    </section>
  );
}

export function Home({ tiles }: { tiles: readonly Tile[] }): VNode {
  const { t, application } = useSignedIn();
  const toolbar = (
    <>
      <Button id="add-widget" icon="plus" keys="Alt+A" autofocus after={[{ open: "/home/widgets" }]}>
        {t("home.add")}
      </Button>
      <span class="hint">{t("home.handle")}</span>
    </>
  );
  return (
    <Screen title={t("app.home")} toolbar={toolbar}>
      {tiles.length === 0 && <p class="empty">{t("home.empty")}</p>}
      <div class="widgets" data-tiles>
        {tiles.map((tile) => {
          const widget = application.parts.widgets.get(tile.widget);
          return widget && <TileBox tile={tile} widget={widget} />;
        })}
      </div>
    </Screen>
  );
}

export function WidgetsDialog({ widgets }: { widgets: readonly Widget[] }): VNode {
  const t = useT();
  return (
    <Dialog id="widgets" title={t("home.add")} close>
      <div class="tiles" data-arrows>
        {widgets.map(({ name, label, description, icon }) => (
          <button
            type="button"
            class="tile"
            data-steps={JSON.stringify([{ call: "/home/widgets", params: { name } }])}
          >
            <Icon name={icon} />
            <strong>{t(label)}</strong>
            <span class="muted">{t(description)}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
