import type { VNode } from "preact";
import { isInMenu } from "../src/access/rights.ts";
import { pluralOf } from "../src/forms/labels.ts";
import { Account } from "./account.tsx";
import { Icon } from "./kit/icon.tsx";
import { Keys } from "./kit/keys.tsx";
import { listUrl } from "./links.ts";
import { useSignedIn, useViewer } from "./viewer.tsx";

export function Menu(): VNode {
  const { application } = useViewer();
  const context = useSignedIn();
  const { t } = context;
  return (
    <nav class="menu" aria-label={t("app.menu")} data-arrows>
      <a class="brand" href="/" data-visit data-keys="Alt+M" data-focus-only>
        <Icon name="book-open-text" />
        <span>{t("app.name")}</span>
        <Keys keys="Alt+M" />
      </a>
      {application.modules.map((module) => {
        const shown = module.definitions.filter((definition) => isInMenu(context, definition));
        const links = (isInMenu(context, module) && module.links) || [];
        return (
          shown.length + links.length > 0 && (
            <div class="menu-group">
              <h2>{t(`module.${module.name}`, {}, module.label)}</h2>
              {shown.map((definition) => (
                <a href={listUrl(definition)} data-visit>
                  <Icon name={definition.icon ?? "file"} />
                  {pluralOf(t, definition)}
                </a>
              ))}
              {links.map(({ label, href, icon = "file" }) => (
                <a href={href} data-visit>
                  <Icon name={icon} />
                  {t(label)}
                </a>
              ))}
            </div>
          )
        );
      })}
      <Account />
    </nav>
  );
}
