import type { VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import type { Change } from "../../src/forms/changes.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import type { Stored } from "../../src/forms/sheet.ts";
import { listUrl, recordUrl } from "../../src/forms/urls.ts";
import { dateType } from "../../src/values/date.ts";
import { monthType } from "../../src/values/month.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { Changes } from "./changes.tsx";

interface ConflictProps {
  readonly definition: Definition;
  readonly form: string;
  readonly theirs: Stored;
  readonly user: string;
  readonly changes: readonly Change[];
}

export function ConflictDialog({ definition, form, theirs, user, changes }: ConflictProps): VNode {
  const t = useT();
  const buttons = (
    <>
      <Button id="conflict-back" autofocus data-close="cancel">
        {t("conflict.back")}
      </Button>
      <Button id="conflict-theirs" keys="Alt+T" after={[{ visit: recordUrl(definition, theirs.id) }]}>
        {t("conflict.takeTheirs")}
      </Button>
      <Button
        id="conflict-mine"
        variant="danger"
        keys="Alt+Y"
        after={[{ close: "ok", value: theirs.version }, { submit: form }]}
      >
        {t("conflict.saveMine")}
      </Button>
    </>
  );
  return (
    <Dialog
      id="conflict"
      title={t("conflict.title")}
      tone="warning"
      blocks="frame"
      text={t("conflict.text", { user })}
      buttons={buttons}
      returns={{ name: "overrule", form }}
    >
      <Changes
        definition={definition}
        changes={changes}
        headings={[t("conflict.theirs", { user }), t("conflict.mine")]}
      />
    </Dialog>
  );
}

export function WrongMonthDialog({ openedUnder }: { openedUnder: string }): VNode {
  const { t, formats } = useSignedIn();
  const [opened = "", current = ""] = [openedUnder, formats.workingDate].map((date) =>
    monthType.format(date, formats),
  );
  const back = (
    <Button
      id="switch-back"
      variant="primary"
      keys="Alt+Y"
      call="/working-date"
      params={{ date: openedUnder }}
      after={[{ close: "ok" }]}
    >
      {t("workingDate.switchBack", { date: dateType.format(openedUnder, formats) })}
    </Button>
  );
  return (
    <Dialog
      id="wrong-month"
      title={t("workingDate.wrongTitle")}
      tone="warning"
      size="small"
      text={t("workingDate.wrongMonth", { opened, current })}
      buttons={back}
      close
    />
  );
}

export function TemplatesDialog({
  definition,
  templates,
}: {
  definition: Definition;
  templates: readonly { id: number; name: string }[];
}): VNode {
  const context = useSignedIn();
  const { t } = context;
  return (
    <Dialog id="templates" title={t("do.fromTemplate")} size="small" close>
      {templates.length === 0 && <p class="empty">{t("template.none")}</p>}
      <ul class="items" data-arrows>
        {templates.map(({ id, name }) => (
          <li id={`template-${id}`}>
            <a href={recordUrl(definition, "new", { template: id })} data-visit>
              {name}
            </a>
            {may(context, definition, "delete") && (
              <Button
                variant="quiet"
                icon="trash-2"
                label={t("template.remove", { name })}
                confirm={{ title: t("template.remove", { name }) }}
                data-harmful
                call={`${listUrl(definition)}/templates/remove`}
                params={{ id: String(id) }}
                after={[{ hide: `template-${id}` }]}
              />
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
