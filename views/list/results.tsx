import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { labelOf, pluralOf } from "../../src/forms/definition/labels.ts";
import { cellOf, type Sheet } from "../../src/forms/sheet.ts";
import { listUrl, type Query, recordUrl, withQuery } from "../../src/forms/urls.ts";
import type { Translate } from "../../src/i18n/translate.ts";
import type { Page } from "../../src/records/listing/list.ts";
import {
  ALL_MONTHS,
  type ListView,
  monthShown,
  parametersOf,
  STATE,
} from "../../src/records/listing/list-view.ts";
import type { Decimal } from "../../src/values/decimal.ts";
import { integerType } from "../../src/values/integer.ts";
import { monthType } from "../../src/values/month.ts";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { Results, TickCell, TickHeading } from "../kit/picker.tsx";
import { alignmentOf, Value } from "../kit/value.tsx";
import { StateBadge } from "../record/screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";

export const LIST_ID = "list";

export interface Listing {
  readonly definition: Definition;
  readonly view: ListView;
}

export interface ResultsProps extends Listing {
  readonly page: Page<Sheet>;
  readonly after?: string;
  /** Why a filter cannot be used. */
  readonly problem?: string;
}

export function columnLabelOf(t: Translate, definition: Definition, name: string): string {
  return name === STATE ? t("list.state") : labelOf(t, definition, "head", name);
}

function partUrl({ definition, view }: Listing, part: string, changes: Query = {}): string {
  return withQuery(`${listUrl(definition)}/${part}`, { ...parametersOf(view), ...changes });
}

function Heading({ name, ...listing }: Listing & { name: string }): VNode {
  const { definition, view } = listing;
  const field = definition.fields[name];
  const label = columnLabelOf(useT(), definition, name);
  const order = view.sort === name ? "ascending" : view.sort === `-${name}` ? "descending" : undefined;
  return (
    <th class={field && alignmentOf(field)} aria-sort={order}>
      {field?.stored === false ? (
        label
      ) : (
        <button
          type="button"
          data-load={partUrl(listing, "rows", { sort: order === "ascending" ? `-${name}` : name })}
        >
          {label}
          {order && <Icon name={order === "ascending" ? "arrow-up" : "arrow-down"} />}
        </button>
      )}
    </th>
  );
}

function Row({
  definition,
  view,
  sheet: { head, stored },
  index,
}: Listing & { sheet: Sheet; index: number }): VNode {
  const t = useT();
  return (
    <tr
      id={`${LIST_ID}-${index}`}
      aria-selected={index === 0}
      data-option
      data-id={stored?.id}
      data-value={JSON.stringify([String(stored?.id)])}
    >
      <TickCell />
      {view.columns.map((name, column) => {
        const cell = name === STATE ? undefined : cellOf(head, name);
        const value = cell ? (
          <Value definition={definition} cell={cell} />
        ) : (
          <StateBadge state={stored?.state ?? ""} />
        );
        return (
          <td class={cell && alignmentOf(cell.field)}>
            {column > 0 || !stored ? (
              value
            ) : (
              <a href={recordUrl(definition, stored.id)} tabindex={-1} data-visit="tab">
                {cell?.value === null ? t("list.open") : value}
              </a>
            )}
          </td>
        );
      })}
    </tr>
  );
}

function Months(listing: Listing): VNode {
  const context = useSignedIn();
  const { t, formats } = context;
  const month = monthShown(context, listing.definition, listing.view);
  const turn = (by: string): string => {
    const turned = monthType.parse(by, { ...formats, workingDate: month ?? formats.workingDate });
    return partUrl(listing, "rows", { month: turned.problem ? month : turned.value });
  };
  return (
    <span class="row">
      <Button
        id="month-previous"
        variant="quiet"
        icon="chevron-left"
        keys="Alt+PageUp"
        label={t("list.previousMonth")}
        data-load={turn("-1")}
      />
      <strong>{month ? monthType.format(month, formats) : t("list.allMonths")}</strong>
      <Button
        id="month-next"
        variant="quiet"
        icon="chevron-right"
        keys="Alt+PageDown"
        label={t("list.nextMonth")}
        data-load={turn("+1")}
      />
      <Button
        id="month-all"
        variant="quiet"
        keys="Alt+A"
        data-load={partUrl(listing, "rows", { month: month ? ALL_MONTHS : undefined })}
      >
        {t(month ? "list.allMonths" : "list.workingMonth")}
      </Button>
    </span>
  );
}

export function Totals({
  definition,
  view,
  count,
  sums,
}: Listing & { count: number; sums: ReadonlyMap<string, Decimal> }): VNode {
  const { t, formats } = useSignedIn();
  return (
    <tr>
      <td />
      {view.columns.map((name, column) => {
        const sum = sums.get(name);
        if (sum) return <td class="right">{definition.fields[name]?.type.format(sum, formats)}</td>;
        return <td>{column === 0 && t("record.total", { total: integerType.format(count, formats) })}</td>;
      })}
    </tr>
  );
}

export function ListResults({ page, after, problem, ...listing }: ResultsProps): VNode {
  const { definition, view } = listing;
  const context = useSignedIn();
  const { t } = context;
  const turn = (after: string | null): string | undefined =>
    after ? partUrl(listing, "rows", { after }) : undefined;
  const isNarrowed = view.q !== "" || Object.keys(view.filters).length > 0;
  const whyEmpty = isNarrowed
    ? "list.noMatch"
    : monthShown(context, definition, view)
      ? "list.emptyMonth"
      : "list.empty";
  return (
    <Results
      id={LIST_ID}
      label={pluralOf(t, definition)}
      self={partUrl(listing, "rows", { after })}
      source={partUrl(listing, "rows")}
      previous={turn(page.previous)}
      next={turn(page.next)}
      hint={t("list.hint")}
      tools={definition.date && <Months {...listing} />}
      empty={problem ?? (page.items.length > 0 ? undefined : t(whyEmpty))}
    >
      <thead>
        <tr>
          <TickHeading />
          {view.columns.map((name) => (
            <Heading {...listing} name={name} />
          ))}
        </tr>
      </thead>
      <tbody>
        {page.items.map((sheet, index) => (
          <Row {...listing} sheet={sheet} index={index} />
        ))}
      </tbody>
      {/* Totals read every row, so they come afterwards, and not for each key of a search. */}
      {page.items.length > 0 && <tfoot hx-get={partUrl(listing, "totals")} hx-trigger="load delay:150ms" />}
    </Results>
  );
}
