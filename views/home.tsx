import type { VNode } from "preact";
import { isInMenu, may } from "../src/access/rights.ts";
import { pluralOf, singularOf } from "../src/forms/labels.ts";
import { Icon } from "./kit/icon.tsx";
import { listUrl, recordUrl } from "./links.ts";
import { Screen } from "./screen.tsx";
import { useSignedIn, useViewer } from "./viewer.tsx";

export function Home(): VNode {
  const context = useSignedIn();
  const { t } = context;
  const shown = [...useViewer().application.definitions.values()].filter(
    (definition) =>
      (definition.kind === "document" || definition.kind === "record") &&
      !definition.access &&
      isInMenu(context, definition) &&
      may(context, definition, "add"),
  );
  return (
    <Screen title={t("app.home")}>
      <div class="tiles" data-arrows>
        {shown.map((definition, index) => (
          <div class="tile">
            <Icon name={definition.icon ?? "file"} />
            <a href={recordUrl(definition, "new")} data-visit autofocus={index === 0}>
              {t("record.new", { label: singularOf(t, definition).toLowerCase() })}
            </a>
            <a href={listUrl(definition)} data-visit>
              {pluralOf(t, definition)}
            </a>
          </div>
        ))}
      </div>
    </Screen>
  );
}
