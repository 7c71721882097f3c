import { Run } from "../../../views/kit/run.tsx";
import { ReportPrompt, ReportScreen } from "../../../views/workspace/report.tsx";
import { WizardScreen } from "../../../views/workspace/wizard.tsx";
import { authorize } from "../../access/rights.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Sheet } from "../../forms/sheet.ts";
import { jobOf } from "../../jobs/jobs.ts";
import { open } from "../../records/open.ts";
import { type Report, reportSheet } from "../../reports/report.ts";
import { turnPage, type Wizard } from "../../workspace/wizards.ts";
import { pages } from "../pages.ts";
import { formBodyOf, recordId } from "../parameters.ts";
import { type Site, seeOther } from "../site.tsx";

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

function wizardNamed(context: Context, name: string): Wizard {
  const wizard = context.application.parts.wizards.get(name);
  if (!wizard) throw refusal(404, "request.notFound");
  for (const { definition } of wizard.steps) authorize(context, definition);
  return wizard;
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

export function wizardRoutes(site: Site) {
  return pages(site)
    .get("/wizards/:wizard", ({ context, params }) =>
      seeOther(`/wizards/${wizardNamed(context, params.wizard).name}/0`),
    )
    .get("/wizards/:wizard/:page", async ({ context, params }) => {
      const [wizard, page] = [wizardNamed(context, params.wizard), recordId(params.page)];
      const step = wizard.steps[page - 1];
      return (
        <WizardScreen
          wizard={wizard}
          page={page}
          opened={step && (await open(context, step.definition, await step.open?.(context)))}
        />
      );
    })
    .post(
      "/wizards/:wizard/:page",
      async ({ context, params, request }) => {
        const wizard = wizardNamed(context, params.wizard);
        const page = await turnPage(
          context,
          wizard,
          recordId(params.page),
          !(await formBodyOf(request)).has("back"),
        );
        return <Run steps={[{ visit: `/wizards/${wizard.name}/${page}`, keepsWork: true }]} />;
      },
      { parse: "none" },
    );
}
