import type { VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import { labelOf } from "../../src/forms/definition/labels.ts";
import { cellOf, type Sheet, valuesOf } from "../../src/forms/sheet.ts";
import { recordUrl } from "../../src/forms/urls.ts";
import { defaultColumns } from "../../src/records/listing/list-view.ts";
import { refOf } from "../../src/records/select.ts";
import { type FileRef, fileUrl } from "../../src/values/file.ts";
import { Extended } from "../extended.tsx";
import { Link } from "../kit/link.tsx";
import { Value } from "../kit/value.tsx";
import { useSignedIn } from "../viewer.tsx";

interface CardProps {
  readonly sheet: Sheet;
  /** An admin's choice, if there is one. */
  readonly fields?: readonly string[];
  readonly attachments: readonly FileRef[];
}

export function StandardCard({ sheet, fields, attachments }: CardProps): VNode {
  const context = useSignedIn();
  const { t } = context;
  const { definition, head } = sheet;
  const { id, code, name } = refOf(sheet);
  const visible = [...head.cells.values()].filter(({ field, value }) => !field.withheld && value !== null);
  const picture = visible.find(({ field }) => field.files?.imagesOnly)?.value as FileRef | undefined;
  const names = (fields ?? definition.card?.fields ?? defaultColumns(definition)).filter(
    (name) =>
      name !== definition.key && name !== definition.title && visible.some((cell) => cell.name === name),
  );
  return (
    <Extended kind="namecard" code={definition.name} record={id}>
      <header id="card-header">
        {picture && <img src={fileUrl(picture)} alt="" />}
        <h2>
          {name} <span class="code">{code}</span>
        </h2>
      </header>
      <dl id="card-facts" class="facts">
        {names.flatMap((name) => [
          <dt>{labelOf(t, definition, "head", name)}</dt>,
          <dd>
            <Value definition={definition} cell={cellOf(head, name)} />
          </dd>,
        ])}
      </dl>
      <div id="card-links" class="row" data-arrows>
        <Link href={recordUrl(definition, id)}>{t("list.open")}</Link>
        {may(context, definition, "print") && (
          <a href={`${recordUrl(definition, id)}/print.pdf`} target="_blank" rel="noopener">
            {t("do.print")}
          </a>
        )}
        {definition.card?.links?.({ ...valuesOf(head), id }, context).map(({ label, href }) => (
          <Link href={href}>{t(label)}</Link>
        ))}
        {attachments.map((file) => (
          <a href={fileUrl(file)} target="_blank" rel="noopener">
            {file.name}
          </a>
        ))}
      </div>
    </Extended>
  );
}
