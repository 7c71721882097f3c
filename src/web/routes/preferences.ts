import { t } from "elysia";
import { setPreference } from "../../access/preferences.ts";
import { pages } from "../pages.ts";
import { formNamed } from "../parameters.ts";
import type { Site } from "../site.tsx";

export function preferenceRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/widths",
    async ({ context, params, body }) => {
      const { name, lines } = formNamed(context, params.form);
      const known = Object.entries(body).filter(([field]) => Object.hasOwn(lines, field));
      await setPreference(context, `widths.${name}`, Object.fromEntries(known));
      return "";
    },
    { body: t.Record(t.String(), t.Integer({ minimum: 32, maximum: 2000 })) },
  );
}
