import type { ComponentChildren, VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import { changesBetween } from "../../src/forms/changes.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { doneLabelOf } from "../../src/forms/definition/labels.ts";
import { recordUrl, withQuery } from "../../src/forms/urls.ts";
import type { Happening } from "../../src/records/history.ts";
import { type FileRef, fileUrl } from "../../src/values/file.ts";
import { Button } from "../kit/button.tsx";
import { instantText } from "../kit/instant.ts";
import { useSignedIn, useT } from "../viewer.tsx";
import { placeOf } from "./changes.tsx";

export const HISTORY_PAGE = 20;
const CHANGES_SHOWN = 8;

interface About {
  readonly definition: Definition;
  readonly id: number;
}

export function SidePanel({
  definition,
  id,
  tab,
  children,
}: About & { tab: string; children: ComponentChildren }): VNode {
  const t = useT();
  const url = (tab: string): string => `${recordUrl(definition, id)}/side/${tab}`;
  return (
    <aside id="side" class="side" aria-label={t(`do.${tab}`)} data-from={url(tab)} hx-swap-oob="outerHTML">
      <div class="row" data-arrows>
        {["info", "history", "attachments"].map((other) => (
          <Button
            id={`side-${other}`}
            variant={other === tab ? "plain" : "quiet"}
            class={other === tab ? "current" : undefined}
            slim
            autofocus={other === tab}
            after={other === tab ? [] : [{ side: url(other) }]}
          >
            {t(`do.${other}`)}
          </Button>
        ))}
        <Button
          id="side-close"
          variant="quiet"
          slim
          icon="x"
          label={t("action.close")}
          after={[{ side: url(tab) }]}
        />
      </div>
      {children}
    </aside>
  );
}

export function Info({
  definition,
  first,
  last,
  amendment,
}: About & { first?: Happening; last?: Happening; amendment?: number }): VNode {
  const context = useSignedIn();
  const { t } = context;
  const byWhom = (happening?: Happening): string =>
    happening ? `${happening.user}, ${instantText(context, happening.at)}` : "";
  const facts = { created: byWhom(first), changed: byWhom(last), version: last?.version };
  return (
    <>
      <dl class="facts">
        {Object.entries(facts).flatMap(([name, value]) => [<dt>{t(`info.${name}`)}</dt>, <dd>{value}</dd>])}
      </dl>
      {amendment && (
        <a href={recordUrl(definition, amendment)} data-visit>
          {t("record.amended")}
        </a>
      )}
    </>
  );
}

/** `happenings` has one more than a page, so that the last shown has something to be compared with. */
export function History({ definition, id, happenings }: About & { happenings: readonly Happening[] }): VNode {
  const context = useSignedIn();
  const { t, formats } = context;
  const compare = `${recordUrl(definition, id)}/compare`;
  const older =
    happenings.length > HISTORY_PAGE &&
    withQuery(`${recordUrl(definition, id)}/side/history`, { before: happenings[HISTORY_PAGE - 1]?.id });
  return (
    <>
      <ol class="history">
        {happenings.slice(0, HISTORY_PAGE).map((happening, index) => {
          const { action, user, at, version, content } = happening;
          const earlier = happenings[index + 1];
          const changes = earlier ? changesBetween(definition, earlier.content, content, formats) : [];
          return (
            <li>
              <a href={withQuery(compare, { from: Math.max(1, version - 1), to: version })} data-visit>
                {t("history.entry", {
                  version,
                  action: doneLabelOf(t, definition, action),
                })}
              </a>
              <p class="muted">{`${user}, ${instantText(context, at)}`}</p>
              {content._file && <p>{String(content._file)}</p>}
              {changes.slice(0, CHANGES_SHOWN).map((change) => (
                <p>
                  {`${placeOf(t, definition, change)}: `}
                  {change.before && <del>{change.before}</del>} {change.after && <ins>{change.after}</ins>}
                </p>
              ))}
              {changes.length > CHANGES_SHOWN && (
                <p class="muted">{t("browser.more", { count: changes.length - CHANGES_SHOWN })}</p>
              )}
            </li>
          );
        })}
      </ol>
      {older && (
        <Button id="history-older" after={[{ side: older }]}>
          {t("history.older")}
        </Button>
      )}
    </>
  );
}

export function Attachments({ definition, id, files }: About & { files: readonly FileRef[] }): VNode {
  const context = useSignedIn();
  const { t } = context;
  const [url, mayEdit] = [recordUrl(definition, id), may(context, definition, "edit")];
  return (
    <>
      {files.length === 0 && <p class="empty">{t("attachments.none")}</p>}
      <ul class="items">
        {files.map((file) => (
          <li>
            <a href={fileUrl(file)} target="_blank" rel="noopener">
              {file.name}
            </a>
            {mayEdit && (
              <Button
                variant="quiet"
                icon="trash-2"
                label={t("attachments.remove", { name: file.name })}
                confirm={{ title: t("attachments.remove", { name: file.name }) }}
                data-harmful
                call={`${url}/detach`}
                params={{ file: file.id }}
              />
            )}
          </li>
        ))}
      </ul>
      {mayEdit && (
        <Button id="attach" icon="upload" keys="Alt+Shift+B" upload="" call={`${url}/attach`}>
          {t("attachments.add")}
        </Button>
      )}
    </>
  );
}
