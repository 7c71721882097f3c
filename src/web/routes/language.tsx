import { t as schema } from "elysia";
import { Form } from "../../../views/form/form.tsx";
import { Button } from "../../../views/kit/button.tsx";
import { Dialog } from "../../../views/kit/dialog.tsx";
import { setPreference } from "../../access/preferences.ts";
import { authorizeAdmin } from "../../access/rights.ts";
import { refusal } from "../../forms/refusal.ts";
import { languagesOf } from "../../i18n/company-words.ts";
import { keysWorded, rewording } from "../../i18n/wording.ts";
import { open } from "../../records/open.ts";
import { pages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

export function languageRoutes(site: Site) {
  return pages(site)
    .get("/language", ({ context: { t, application, company, language } }) => (
      <Dialog
        id="language-dialog"
        title={t("language.title")}
        size="small"
        returns={{ name: "languageChosen" }}
      >
        <div class="region" data-arrows>
          {Object.entries(languagesOf(application, company.config)).map(([code, name]) => (
            <Button
              autofocus={code === language}
              variant={code === language ? "primary" : "plain"}
              data-close="ok"
              data-value={code}
            >
              <span lang={code}>{name}</span>
            </Button>
          ))}
        </div>
      </Dialog>
    ))
    .post(
      "/language",
      async ({ context, body: { language } }) => {
        if (!Object.hasOwn(languagesOf(context.application, context.company.config), language))
          throw refusal(404, "request.notFound");
        await setPreference(context, "language", language);
        return "";
      },
      { body: schema.Object({ language: schema.String() }) },
    )
    .get("/reword", async ({ context, request }) => {
      authorizeAdmin(context);
      const { words = "", label } = queryOf(request);
      const messages = JSON.stringify(label ? [`label.${label}`] : keysWorded(context, words));
      return (
        <Dialog
          id="reword-dialog"
          title={context.t("wording.inPlace")}
          size="small"
          ok
          close
          returns={{ name: "reworded" }}
        >
          <Form of={await open(context, rewording, { values: { text: words }, params: { messages } })} />
        </Dialog>
      );
    });
}
