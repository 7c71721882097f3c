import { t as schema } from "elysia";
import type { VNode } from "preact";
import { KeysDialog } from "../../../views/workspace/keys.tsx";
import { setPreference } from "../../access/preferences.ts";
import { pages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

export function workspaceRoutes(site: Site) {
  return pages(site)
    .get("/messages/detail", async ({ context, request }) => {
      const { code = "", text = "", locator = "" } = queryOf(request);
      const detail = await context.application.parts.messageDetails
        .get(code)
        ?.view(context, { text, locator });
      return <div>{(detail as VNode | undefined) ?? text}</div>;
    })
    .get("/keys", () => <KeysDialog />)
    .post(
      "/keys",
      async ({ context, body }) => {
        await setPreference(context, "keys", body);
        return "";
      },
      {
        body: schema.Record(
          schema.String({ pattern: "^[!-~]{1,80}$" }),
          schema.String({ pattern: "^[!-~]{1,40}$" }),
          { additionalProperties: false },
        ),
      },
    );
}
