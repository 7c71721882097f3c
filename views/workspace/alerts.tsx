import type { ComponentChildren, VNode } from "preact";
import type { Alert } from "../../src/push/alerts.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Icon } from "../kit/icon.tsx";
import { instantText } from "../kit/instant.ts";
import { useSignedIn } from "../viewer.tsx";

export function AlertCount({ count }: { count: number }): VNode {
  return <data hx-swap-oob="outerCount:global #alerts" value={count} />;
}

function Actions({ alert: { id, type, data }, closes }: { alert: Alert; closes?: boolean }): VNode {
  const context = useSignedIn();
  return (
    <>
      {type.actions?.(context, data).map(({ label, steps }) => (
        <Button
          slim={!closes}
          call={`/alerts/${id}/read`}
          after={[...(closes ? [{ emit: "closeDialogs" }] : []), ...steps]}
        >
          {label}
        </Button>
      ))}
    </>
  );
}

export function AlertPopUp({ alert }: { alert: Alert }): VNode {
  const context = useSignedIn();
  return (
    <div hx-swap-oob="beforeend:global #pop-ups">
      <div class="notice info" data-notice data-timed>
        <Icon name="bell" />
        <p>{alert.type.title(context, alert.data)}</p>
        <Actions alert={alert} />
        <Button variant="quiet" icon="x" label={context.t("app.dismiss")} data-dismiss />
      </div>
    </div>
  );
}

export function AlertsDialog({ alerts }: { alerts: readonly Alert[] }): VNode {
  const context = useSignedIn();
  const { t } = context;
  const markAll = (
    <Button id="alerts-read" keys="Alt+R" call="/alerts/read" after={[{ close: "ok" }]}>
      {t("alerts.markRead")}
    </Button>
  );
  return (
    <Dialog id="alerts-dialog" title={t("alerts.title")} buttons={alerts.length > 0 && markAll} close>
      {alerts.length === 0 && <p class="empty">{t("alerts.none")}</p>}
      <ul class="items" data-arrows>
        {alerts.map(({ id, at, isRead, type, data }) => (
          <li>
            <Button
              variant="quiet"
              icon={isRead ? "mail-open" : "mail"}
              class={isRead ? undefined : "unread"}
              after={[{ open: `/alerts/${id}` }]}
            >
              {type.title(context, data)}
            </Button>
            <span class="muted">{instantText(context, at)}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function AlertDialog({ alert, children }: { alert: Alert; children: ComponentChildren }): VNode {
  const context = useSignedIn();
  return (
    <Dialog
      id="alert-dialog"
      title={alert.type.title(context, alert.data)}
      size="small"
      buttons={<Actions alert={alert} closes />}
      close
    >
      <p class="muted">{instantText(context, alert.at)}</p>
      {children}
    </Dialog>
  );
}
