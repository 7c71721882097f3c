import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { Run } from "../../../views/kit/run.tsx";
import { authorize } from "../../access/rights.ts";
import { massDeleting } from "../../exchange/jobs.ts";
import { pluralOf } from "../../forms/definition/labels.ts";
import { listUrl, withQuery } from "../../forms/urls.ts";
import { startJob } from "../../jobs/jobs.ts";
import { listSheets, totalsOf } from "../../records/listing/list.ts";
import { unparsed } from "../body.ts";
import { recordPages } from "../pages.ts";
import { queryOf, wholeNumber } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { selectionIn } from "./selection.ts";

export function massDeleteRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module/mass-delete", async ({ context, definition, request }) => {
      authorize(context, definition, "delete");
      const { t } = context;
      const selection = selectionIn(context, definition, queryOf(request));
      const [{ count }, newest] = [
        await totalsOf(context, definition, selection, []),
        await listSheets(context, definition, { sort: "-id", limit: 1 }),
      ];
      const buttons = (
        <>
          <Button id="mass-delete-cancel" autofocus data-close="cancel">
            {t("action.cancel")}
          </Button>
          <Button
            id="mass-delete-run"
            variant="danger"
            keys="Alt+Y"
            disabled={count === 0}
            call={withQuery(`${listUrl(definition)}/mass-delete`, {
              ...queryOf(request),
              upTo: newest.items[0]?.stored?.id,
            })}
          >
            {t("do.delete")}
          </Button>
        </>
      );
      return (
        <Dialog
          id="mass-delete"
          title={t("massDelete.confirm", { count, label: pluralOf(t, definition) })}
          text={t("massDelete.skips")}
          tone="danger"
          size="small"
          buttons={buttons}
        />
      );
    })
    .post(
      "/m/:module/mass-delete",
      async ({ context, definition, request }) => {
        authorize(context, definition, "delete");
        const asked = queryOf(request);
        const selection = selectionIn(context, definition, asked);
        // What was added after the count was shown has not been agreed to.
        const query = {
          ...selection,
          where: [...(selection.where ?? []), ["id", "<=", wholeNumber(asked.upTo) ?? 0] as const],
        };
        return (
          <Run
            steps={[
              { close: "ok" },
              {
                tab: `/jobs/${await startJob(context, massDeleting, { definition: definition.name, query })}`,
              },
            ]}
          />
        );
      },
      unparsed,
    );
}
