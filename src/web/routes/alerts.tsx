import type { VNode } from "preact";
import { AlertCount, AlertDialog, AlertPopUp, AlertsDialog } from "../../../views/workspace/alerts.tsx";
import { JobTray } from "../../../views/workspace/jobs.tsx";
import type { Context } from "../../forms/context.ts";
import { activeJobsOf } from "../../jobs/jobs.ts";
import { alertsOf, markRead, unreadCount } from "../../push/alerts.ts";
import { pages } from "../pages.ts";
import { recordId } from "../parameters.ts";
import type { Site } from "../site.tsx";

async function count(context: Context): Promise<VNode> {
  return <AlertCount count={await unreadCount(context)} />;
}

/** A user's own alerts. */
export function alertRoutes(site: Site) {
  return pages(site)
    .get("/workspace", async ({ context }) => (
      <>
        {await count(context)}
        <JobTray jobs={await activeJobsOf(context)} />
      </>
    ))
    .get("/alerts", async ({ context }) => <AlertsDialog alerts={await alertsOf(context)} />)
    .post("/alerts/read", ({ context }) => markRead(context).then(() => count(context)))
    .post("/alerts/:alert/read", ({ context, params }) =>
      markRead(context, recordId(params.alert)).then(() => count(context)),
    )
    .get("/alerts/:alert/pop-up", async ({ context, params }) => (
      <>
        {(await alertsOf(context, recordId(params.alert))).map(
          (alert) => !alert.isRead && <AlertPopUp alert={alert} />,
        )}
        {await count(context)}
      </>
    ))
    .get("/alerts/:alert", async ({ context, params }) => {
      const [alert] = await alertsOf(context, recordId(params.alert));
      await markRead(context, alert?.id ?? 0);
      return (
        <>
          {alert && (
            <AlertDialog alert={alert}>
              {(await alert.type.detail?.(context, alert.data)) as VNode}
            </AlertDialog>
          )}
          {await count(context)}
        </>
      );
    });
}
