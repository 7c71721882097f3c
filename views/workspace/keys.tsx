import type { VNode } from "preact";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { useT } from "../viewer.tsx";

const FIXED = { next: "Enter, Tab", everyField: "Ctrl+Enter", search: "F2", undo: "Esc", lines: "↑ ↓" };

/** The script fills in the rows, since it knows which shortcuts the frame in view has. */
export function KeysDialog(): VNode {
  const t = useT();
  const reset = (
    <Button id="keys-reset" data-reset-keys>
      {t("keys.reset")}
    </Button>
  );
  return (
    <Dialog id="keys-dialog" title={t("keys.title")} size="large" buttons={reset} close>
      <p class="muted">{t("keys.howTo")}</p>
      <ul class="key-list" data-arrows data-key-list />
      <ul class="key-list">
        {Object.entries(FIXED).map(([name, keys]) => (
          <li>
            <span>{t(`keys.${name}`)}</span>
            <kbd>{keys}</kbd>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
