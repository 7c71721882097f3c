import { JobScreen, newsOf } from "../../../views/workspace/jobs.tsx";
import { cancelJob, jobOf } from "../../jobs/jobs.ts";
import { pages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

/** A user's own jobs. */
export function jobRoutes(site: Site) {
  return pages(site)
    .get("/jobs/:job", async ({ context, params, request }) => (
      <JobScreen job={await jobOf(context, params.job)} follow={!!queryOf(request).follow} />
    ))
    .get("/jobs/:job/news", async ({ context, params }) => newsOf(context, await jobOf(context, params.job)))
    .post("/jobs/:job/cancel", ({ context, params }) => cancelJob(context, params.job).then(() => ""));
}
