import type { ComponentChildren, VNode } from "preact";
import { Document } from "./document.tsx";
import { DialogTemplates } from "./kit/ask.tsx";
import { Button } from "./kit/button.tsx";
import { Shortcut } from "./kit/keys.tsx";
import { Menu, MenuButton } from "./menu.tsx";
import { useSignedIn } from "./viewer.tsx";

const TAB_KEYS = { nextTab: "Alt+]", previousTab: "Alt+[", closeTab: "Alt+Q" };

function Tools(): VNode {
  const { t, user } = useSignedIn();
  return (
    <div id="shell-tools" class="row" data-keys-of={JSON.stringify(user.preferences.keys ?? {})}>
      <span id="job-tray" class="row" />
      <Button
        id="spotlight"
        variant="quiet"
        icon="search"
        keys="Ctrl+K"
        label={t("spotlight.title")}
        after={[{ open: "/spotlight" }]}
      />
      <Button
        id="alerts"
        variant="quiet"
        icon="bell"
        keys="F9"
        label={t("alerts.title")}
        after={[{ open: "/alerts" }]}
        data-count=""
      />
      <Button
        id="help"
        variant="quiet"
        icon="keyboard"
        keys="F1"
        label={t("keys.title")}
        after={[{ open: "/keys" }]}
      />
      <MenuButton />
      {Object.entries(TAB_KEYS).map(([code, keys]) => (
        <Shortcut code={code} keys={keys} description={t(`keys.${code}`)} steps={[{ emit: code }]} />
      ))}
      <Shortcut
        code="namecard"
        keys="Alt+K"
        description={t("keys.namecard")}
        steps={[{ emit: "namecard" }]}
      />
      {user.isAdmin && (
        <Shortcut
          code="reword"
          keys="Alt+Shift+W"
          description={t("wording.inPlace")}
          steps={[{ emit: "reword" }]}
        />
      )}
    </div>
  );
}

/** The one window: a menu, and the screens as tabs. */
export function Shell({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const { t } = useSignedIn();
  return (
    <Document title={title}>
      <div class="shell">
        <Menu />
        <main>
          <div class="tab-bar">
            <div id="tabs" role="tablist" aria-label={t("tabs.label")} data-arrows>
              <button type="button" role="tab" aria-selected="true" aria-controls="frames">
                <span data-title>{title}</span>
                <span aria-hidden="true" data-close-tab>
                  ×
                </span>
              </button>
            </div>
            <Tools />
          </div>
          <div id="frames" role="tabpanel" aria-label={title}>
            <div class="frame">
              {children}
              <div id="dialogs" />
            </div>
          </div>
        </main>
      </div>
      <div id="notices" class="notices" role="status" popover="manual">
        <p id="connection" class="notice warning" hidden />
      </div>
      <div id="pop-ups" class="pop-ups" role="status" />
      <section id="namecard" class="namecard" popover="auto" aria-label={t("keys.namecard")} />
      <DialogTemplates />
    </Document>
  );
}
