import type { VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import { DialogBox } from "./dialog.tsx";

/** Is on every page, so that a question needs no round trip. Cancel has the focus, so Enter does no harm. */
export function ConfirmTemplate(): VNode {
  const t = useT();
  return (
    <template id="confirm-template">
      <DialogBox id="confirm" title="" size="small">
        <p data-subject />
        <div class="dialog-buttons" data-arrows>
          <Button data-close="" autofocus>
            {t("action.cancel")}
          </Button>
          <Button variant="danger" keys="Alt+Y" data-close="yes">
            {""}
          </Button>
        </div>
      </DialogBox>
    </template>
  );
}
