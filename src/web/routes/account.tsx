import { t as schema } from "elysia";
import { Companies, WorkingDateButton } from "../../../views/account.tsx";
import { Form } from "../../../views/form/form.tsx";
import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { companiesOf, newCompany } from "../../access/companies.ts";
import { passwordChange } from "../../access/passwords.ts";
import { switchCompany } from "../../access/sessions.ts";
import { setWorkingDate, workingDateChange } from "../../access/working-date.ts";
import { refusal } from "../../forms/refusal.ts";
import { open } from "../../records/open.ts";
import { clockIn } from "../../values/calendar.ts";
import { dateType } from "../../values/date.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { pages } from "../pages.ts";
import { type Site, seeOther, signedIn } from "../site.tsx";

/** What any signed-in user may do for themselves. */
export function accountRoutes(site: Site) {
  return pages(site)
    .get("/working-date", async ({ context }) => {
      const { t, formats, company, now } = context;
      const clock = clockIn(company.timeZone, now);
      const values = {
        date: formats.workingDate === clock.date ? null : formats.workingDate,
        time: formats.workingTime === clock.time ? null : formats.workingTime,
      };
      const reset = (
        <Button id="working-date-reset" keys="Alt+R" call="/working-date" after={[{ close: "yes" }]}>
          {t("workingDate.reset")}
        </Button>
      );
      return (
        <Dialog
          id="working-date-dialog"
          title={t("workingDate.title")}
          size="small"
          buttons={reset}
          ok
          close
          returns={{ name: "workingDateChanged" }}
        >
          <Form of={await open(context, workingDateChange, { values })} />
        </Dialog>
      );
    })
    .get("/working-date/button", () => <WorkingDateButton isUpdate />)
    .post(
      "/working-date",
      async ({ context, request }) => {
        const typed = (await formBodyOf(request)).get("date");
        const today = clockIn(context.company.timeZone, context.now).date;
        const date = dateType.decode(typed ?? today);
        if (date.problem) throw refusal(422, date.problem.code, date.problem.params);
        await setWorkingDate(context, date.value === today ? null : date.value, typed ? undefined : null);
        signedIn.set(request, { ...context, formats: { ...context.formats, workingDate: date.value } });
        return <WorkingDateButton isUpdate />;
      },
      unparsed,
    )
    .get("/password", async ({ context }) => (
      <Dialog id="password-dialog" title={context.t("password.title")} size="small" ok close>
        <Form of={await open(context, passwordChange)} />
      </Dialog>
    ))
    .get("/companies", async ({ context }) => <Companies companies={await companiesOf(context)} />)
    .get("/companies/new", async ({ context }) => (
      <Dialog id="company-dialog" title={context.t("company.new")} size="small" ok close>
        <Form of={await open(context, newCompany)} />
      </Dialog>
    ))
    .post(
      "/companies/switch",
      async ({ context, body }) => {
        await switchCompany(context, body.code);
        return seeOther("/");
      },
      { body: schema.Object({ code: schema.String({ pattern: "^[A-Z0-9_-]+$" }) }) },
    );
}
