import { ADMIN } from "../../access/companies.ts";
import { authorizeAdmin } from "../../access/rights.ts";
import { refusal } from "../../forms/refusal.ts";
import { pages } from "../pages.ts";
import type { Site } from "../site.tsx";

export function serviceRoutes(site: Site) {
  return pages(site).post("/services/:name/:order", async ({ context, params: { name, order } }) => {
    authorizeAdmin(context);
    // A service serves every company, so it is not for each company's admin to stop.
    if (context.user.name !== ADMIN) throw refusal(403, "access.denied");
    const service = context.application.parts.services.get(name);
    if (!service || (order !== "start" && order !== "stop" && order !== "restart"))
      throw refusal(404, "request.notFound");
    await service[order](context);
    return "";
  });
}
