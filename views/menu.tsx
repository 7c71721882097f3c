import type { VNode } from "preact";
import { menuOf } from "../src/workspace/navigation.ts";
import { Account } from "./account.tsx";
import { Icon } from "./kit/icon.tsx";
import { Keys, shortcutAttributes } from "./kit/keys.tsx";
import { useSignedIn } from "./viewer.tsx";

/** Opens the menu where there is no room for it. It goes by the name of the menu's own key, which it takes over. */
export function MenuButton(): VNode {
  const { t } = useSignedIn();
  return (
    <button
      type="button"
      class="button quiet menu-button"
      title={t("app.menu")}
      aria-label={t("app.menu")}
      popovertarget="menu"
      data-name="menu-home"
      {...shortcutAttributes("Alt+M")}
    >
      <Icon name="menu" />
    </button>
  );
}

export function Menu(): VNode {
  const context = useSignedIn();
  const { t } = context;
  return (
    <nav id="menu" class="menu" aria-label={t("app.menu")} popover="auto" data-arrows data-menu>
      <a
        id="menu-home"
        class="brand"
        href="/"
        title={t("app.menu")}
        data-visit="tab"
        data-focus-only
        {...shortcutAttributes("Alt+M")}
      >
        {context.company.logo ? (
          <img src={`/logo/${context.company.logo}`} alt="" />
        ) : (
          <Icon name="book-open-text" />
        )}
        <span>{t("app.name")}</span>
        <Keys keys="Alt+M" />
      </a>
      <div class="menu-groups">
        {menuOf(context).map(({ label, entries }) => (
          <div class="menu-group">
            <h2>{label}</h2>
            {entries.map(({ label, href, icon = "file", keys }) => (
              <a href={href} data-visit="tab" data-name={href} {...shortcutAttributes(keys)}>
                <Icon name={icon} />
                <span>{label}</span>
                {keys && <Keys keys={keys} />}
              </a>
            ))}
          </div>
        ))}
      </div>
      <Account />
    </nav>
  );
}
