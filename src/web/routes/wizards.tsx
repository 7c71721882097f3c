import { Run } from "../../../views/kit/run.tsx";
import { WizardScreen } from "../../../views/workspace/wizard.tsx";
import { authorize } from "../../access/rights.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import { open } from "../../records/open.ts";
import { turnPage, type Wizard } from "../../workspace/wizards.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { pages } from "../pages.ts";
import { recordId } from "../parameters.ts";
import { type Site, seeOther } from "../site.tsx";

function wizardNamed(context: Context, name: string): Wizard {
  const wizard = context.application.parts.wizards.get(name);
  if (!wizard) throw refusal(404, "request.notFound");
  for (const { definition } of wizard.steps) authorize(context, definition);
  return wizard;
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
      unparsed,
    );
}
