import { ReportPrompt, ReportScreen } from "../../../views/workspace/report.tsx";
import { authorize } from "../../access/rights.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { jobOf } from "../../jobs/jobs.ts";
import { open } from "../../records/open.ts";
import { type Report, reportSheet } from "../../reports/report.ts";
import { pages } from "../pages.ts";
import type { Site } from "../site.tsx";

export function reportNamed(context: Context, name: string): Report {
  const report = context.application.parts.reports.get(name);
  if (!report) throw refusal(404, "request.notFound");
  for (const needed of report.needs) authorize(context, needed);
  return report;
}

export async function finishedReport(context: Context, report: Report, id: string): Promise<Sheet> {
  const { name, state, input, data } = await jobOf(context, id);
  if (name !== report.job.name || state !== "done") throw refusal(404, "job.unknown");
  return reportSheet(context, report, input, data);
}

export function reportRoutes(site: Site) {
  return pages(site)
    .get("/reports/:report", async ({ context, params }) => {
      const report = reportNamed(context, params.report);
      return <ReportPrompt report={report} opened={await open(context, report.prompt)} />;
    })
    .get("/reports/:report/:job", async ({ context, params }) => {
      const report = reportNamed(context, params.report);
      return (
        <ReportScreen
          report={report}
          job={params.job}
          sheet={await finishedReport(context, report, params.job)}
        />
      );
    });
}
