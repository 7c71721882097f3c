import type { VNode } from "preact";
import { may, mayUse } from "../src/access/rights.ts";
import { pluralOf } from "../src/forms/labels.ts";
import { Icon } from "./kit/icon.tsx";
import { Keys } from "./kit/keys.tsx";
import { listUrl } from "./links.ts";
import { useSignedIn, useViewer } from "./viewer.tsx";

export function Menu(): VNode {
  const { application } = useViewer();
  const context = useSignedIn();
  const { t, company, user } = context;
  return (
    <nav class="menu" aria-label={t("app.menu")} data-arrows>
      <a class="brand" href="/" data-visit data-keys="Alt+M" data-focus-only>
        <Icon name="book-open-text" />
        <span>{t("app.name")}</span>
        <Keys keys="Alt+M" />
      </a>
      {application.modules.map((module) => {
        const shown = module.definitions.filter(
          (definition) => definition.kind !== "form" && may(context, definition, "view"),
        );
        const links = (mayUse(context, module) && module.links) || [];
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
      <form class="menu-account" method="post" action="/logout">
        <p>
          <strong>{company.name}</strong>
          <span>{`${company.code} · ${user.name}`}</span>
        </p>
        <button type="submit">
          <Icon name="log-out" />
          {t("app.signOut")}
        </button>
      </form>
    </nav>
  );
}
