import type { VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { listUrl, recordUrl } from "../../src/forms/urls.ts";
import type { Recovery } from "../../src/records/recovery.ts";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { instantText } from "../kit/instant.ts";
import { useSignedIn } from "../viewer.tsx";

export function LeaseBanner({
  sheet: { definition, stored, view },
  holder,
}: {
  sheet: Sheet;
  holder: string;
}): VNode {
  const context = useSignedIn();
  const { t, user } = context;
  return (
    <div class="notice warning" data-lease>
      <Icon name="lock" />
      <p>{t(view.lock ? "lease.readOnly" : "lease.lost", { user: holder })}</p>
      {user.isAdmin && stored && may(context, definition, "edit") && (
        <Button
          id="take-over"
          slim
          keys="Alt+Shift+O"
          call={`${recordUrl(definition, stored.id)}/take-over`}
          params={view.lock ? { reopen: "1" } : {}}
        >
          {t("lease.takeOver")}
        </Button>
      )}
    </div>
  );
}

/** Offers the latest unsaved work. It takes no focus, so that someone who wants to start afresh just types. */
export function RecoveryOffer({
  definition,
  id,
  recovery,
}: {
  definition: Definition;
  id?: number;
  recovery: Recovery;
}): VNode {
  const context = useSignedIn();
  const { t } = context;
  const { page, keptAt, content } = recovery;
  const summary = Object.values(content.head).find((text) => text !== "") ?? "";
  return (
    <div id="recovery-offer" class="notice info">
      <Icon name="life-buoy" />
      <p>
        {t("recovery.offer", {
          when: instantText(context, keptAt),
          summary: summary.slice(0, 30),
          lines: content.lines.length,
        })}
      </p>
      <Button
        id="recovery-restore"
        slim
        keys="Alt+U"
        href={recordUrl(definition, id ?? "new", { recover: page })}
      >
        {t("recovery.restore")}
      </Button>
      <Button
        id="recovery-discard"
        slim
        variant="quiet"
        keys="Alt+Shift+U"
        call={`${listUrl(definition)}/recovery/discard`}
        params={{ page }}
        after={[{ hide: "recovery-offer" }]}
      >
        {t("recovery.discard")}
      </Button>
    </div>
  );
}
