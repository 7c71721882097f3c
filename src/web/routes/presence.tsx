import { Elysia } from "elysia";
import { Run } from "../../../views/kit/run.tsx";
import { LeaseBanner, RecoveryOffer } from "../../../views/record/banners.tsx";
import { authorize, authorizeAdmin } from "../../access/rights.ts";
import { refusal } from "../../forms/refusal.ts";
import { recordUrl } from "../../forms/urls.ts";
import { holderOf, releaseLease, takeLease, takeLeaseOver } from "../../records/leases.ts";
import { readSheet } from "../../records/read.ts";
import { dropRecovery, keepRecovery, recoveriesOf } from "../../records/recovery.ts";
import { isStorable } from "../../values/text.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { pages, recordPages } from "../pages.ts";
import { queryOf, recordId, wholeNumber } from "../parameters.ts";
import { postedSheet, presenceBody } from "../posted.ts";
import type { Site } from "../site.tsx";

// What an open record's page tells the server by itself: that it is there, what is unsaved, and that it is gone.

function pageRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/presence",
    async ({ context, params, body }) => {
      const sheet = postedSheet(site, context, params.form, body);
      const { definition, stored, view } = sheet;
      if (!view.page) throw refusal(404, "request.notFound");
      if (body.work === "keep" && !view.lock) await keepRecovery(context, sheet, body);
      if (body.work === "drop") await dropRecovery(context, view.page);
      if (!stored || !body.lease || (view.lock && !view.isWaiting)) return "";
      if (body.lease === "release")
        return releaseLease(context, definition, stored.id, view.page).then(() => "");

      if (!view.lock) authorize(context, definition, "edit");
      const holder = await (view.lock
        ? holderOf(context, definition, stored.id)
        : takeLease(context, definition, stored.id, view.page));
      if (!holder && view.isWaiting) return <Run steps={[{ visit: recordUrl(definition, stored.id) }]} />;
      if (!holder) return <div hx-swap-oob="delete:[data-lease]" />;
      return (
        <div hx-swap-oob="innerHTML:#banner">
          <LeaseBanner sheet={sheet} holder={holder} />
        </div>
      );
    },
    { body: presenceBody },
  );
}

function userRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module/recovery", async ({ context, definition, request }) => {
      const query = queryOf(request);
      const id = wholeNumber(query.id);
      const recovery = (await recoveriesOf(context, definition, id)).find(({ page }) => page !== query.page);
      return recovery ? <RecoveryOffer {...{ definition, id, recovery }} /> : "";
    })
    .post(
      "/m/:module/recovery/discard",
      async ({ context, request }) => {
        const page = (await formBodyOf(request)).get("page") ?? "";
        if (isStorable(page)) await dropRecovery(context, page);
        return "";
      },
      unparsed,
    )
    .post(
      "/m/:module/:id/take-over",
      async ({ context, definition, params, request }) => {
        const id = recordId(params.id);
        authorizeAdmin(context);
        await readSheet(context, definition, id);
        await takeLeaseOver(context, definition, id);
        const reopens = (await formBodyOf(request)).has("reopen");
        return reopens ? (
          <Run steps={[{ visit: recordUrl(definition, id) }]} />
        ) : (
          <div hx-swap-oob="delete:[data-lease]" />
        );
      },
      unparsed,
    );
}

export function presenceRoutes(site: Site) {
  return new Elysia().use(pageRoutes(site)).use(userRoutes(site));
}
