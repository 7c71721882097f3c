import type { ComponentChildren, VNode } from "preact";
import type { Change } from "../../src/forms/changes.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { labelOf, pluralOf } from "../../src/forms/definition/labels.ts";
import type { Sheet } from "../../src/forms/sheet.ts";
import { listUrl, recordUrl } from "../../src/forms/urls.ts";
import type { Happening } from "../../src/records/history.ts";
import { Form } from "../form/form.tsx";
import { Button } from "../kit/button.tsx";
import { instantText } from "../kit/instant.ts";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { Changes } from "./changes.tsx";
import { titleOf } from "./screen.tsx";

interface ComparisonProps {
  /** The later version, whose cells know what they were. */
  readonly sheet: Sheet;
  readonly from: Happening;
  readonly to: Happening;
  readonly changes: readonly Change[];
  readonly children?: ComponentChildren;
}

export function Comparison({ sheet, from, to, changes, children }: ComparisonProps): VNode {
  const context = useSignedIn();
  const { t } = context;
  const { definition } = sheet;
  const title = t("history.compare", { title: titleOf(t, sheet) });
  const heading = ({ version, user, at }: Happening): string =>
    `${t("history.version", { version })}: ${user}, ${instantText(context, at)}`;
  const versions = (
    <form class="row record-navigation" action={`${recordUrl(definition, to.recordId)}/compare`} data-visit>
      {Object.entries({ from, to }).map(([name, { version }]) => (
        <label class="tick">
          {t(`history.${name}`)}
          <span class="control version">
            <input
              type="text"
              class="right"
              name={name}
              value={version}
              inputMode="numeric"
              autofocus={name === "from"}
            />
          </span>
        </label>
      ))}
    </form>
  );
  const back = (
    <Button id="compare-back" icon="undo-2" keys="Alt+L" href={recordUrl(definition, to.recordId)}>
      {t("history.back")}
    </Button>
  );
  return (
    <Screen title={title} heading={versions} toolbar={back}>
      <div class="comparison">
        <Form of={{ id: definition.name, definition, sheet }} />
        {children}
        <Changes definition={definition} changes={changes} headings={[heading(from), heading(to)]} />
      </div>
    </Screen>
  );
}

/** Explains the gaps in the numbers. */
export function Deletions({
  definition,
  deletions,
}: {
  definition: Definition;
  deletions: readonly Happening[];
}): VNode {
  const context = useSignedIn();
  const t = useT();
  const toolbar = (
    <Button id="deleted-back" icon="list" keys="Alt+L" href={listUrl(definition)}>
      {t("do.list")}
    </Button>
  );
  return (
    <Screen title={t("history.deleted", { label: pluralOf(t, definition).toLowerCase() })} toolbar={toolbar}>
      {deletions.length === 0 ? (
        <p class="empty">{t("history.noneDeleted")}</p>
      ) : (
        <table class="table">
          <thead>
            <tr>
              <th>{definition.key ? labelOf(t, definition, "head", definition.key) : t("lines.number")}</th>
              <th>{t("history.deletedBy")}</th>
            </tr>
          </thead>
          <tbody>
            {deletions.map(({ recordId, key, version, user, at }) => (
              <tr>
                <td>
                  <a href={`${recordUrl(definition, recordId)}/compare?to=${version}`} data-visit>
                    {key || t("state.draft")}
                  </a>
                </td>
                <td>{`${user}, ${instantText(context, at)}`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Screen>
  );
}
