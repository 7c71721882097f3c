import type { VNode } from "preact";
import { may } from "../src/access/rights.ts";
import { type Definition, getField } from "../src/forms/definition.ts";
import type { Field } from "../src/forms/field.ts";
import { labelOf, pluralOf } from "../src/forms/labels.ts";
import { cellOf, type Sheet } from "../src/forms/sheet.ts";
import { type Query, withQuery } from "../src/forms/urls.ts";
import type { Page } from "../src/records/list.ts";
import { Button } from "./kit/button.tsx";
import { Icon } from "./kit/icon.tsx";
import { Picker, Results } from "./kit/picker.tsx";
import { alignmentOf, Value } from "./kit/value.tsx";
import { listUrl, recordUrl } from "./links.ts";
import { Screen } from "./screen.tsx";
import { useSignedIn, useT } from "./viewer.tsx";

const ID = "list";

export interface ListProps {
  readonly definition: Definition;
  readonly q: string;
  readonly sort: string;
  readonly page: Page<Sheet>;
}

export function listColumns(definition: Definition): [string, Field][] {
  const { list, fields } = definition;
  const names =
    list.columns ??
    Object.keys(fields)
      .filter((name) => fields[name]?.hidden !== true)
      .slice(0, 6);
  return names.map((name) => [name, getField(definition, "head", name)]);
}

function rowsUrl(definition: Definition, query: Query): string {
  return withQuery(`${listUrl(definition)}/rows`, query);
}

function Heading({ definition, q, sort, name, field }: ListProps & { name: string; field: Field }): VNode {
  const label = labelOf(useT(), definition, "head", name);
  const order = sort === name ? "ascending" : sort === `-${name}` ? "descending" : undefined;
  const resorted = rowsUrl(definition, { q, sort: order === "ascending" ? `-${name}` : name });
  return (
    <th class={alignmentOf(field)} aria-sort={order}>
      {field.stored === false ? (
        label
      ) : (
        <button type="button" data-load={resorted}>
          {label}
          {order && <Icon name={order === "ascending" ? "arrow-up" : "arrow-down"} />}
        </button>
      )}
    </th>
  );
}

export function ListResults(props: ListProps): VNode {
  const { definition, q, sort, page } = props;
  const t = useT();
  const columns = listColumns(definition);
  const turn = (after: string | null): string | undefined =>
    after ? rowsUrl(definition, { q, sort, after }) : undefined;
  return (
    <Results
      id={ID}
      label={pluralOf(t, definition)}
      source={rowsUrl(definition, { sort })}
      previous={turn(page.previous)}
      next={turn(page.next)}
      hint={t("list.hint")}
      empty={page.items.length > 0 ? undefined : t(q ? "list.noMatch" : "list.empty", { text: q })}
    >
      <thead>
        <tr>
          {columns.map(([name, field]) => (
            <Heading {...props} name={name} field={field} />
          ))}
        </tr>
      </thead>
      <tbody>
        {page.items.map(({ head, stored }, index) => (
          <tr id={`${ID}-${index}`} aria-selected={index === 0} data-option>
            {columns.map(([name, field], column) => {
              const value = <Value definition={definition} cell={cellOf(head, name)} />;
              return (
                <td class={alignmentOf(field)}>
                  {column > 0 || !stored ? (
                    value
                  ) : (
                    <a href={recordUrl(definition, stored.id)} tabindex={-1} data-visit>
                      {value}
                    </a>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Results>
  );
}

export function ListScreen(props: ListProps): VNode {
  const { definition, q } = props;
  const context = useSignedIn();
  const { t } = context;
  const title = pluralOf(t, definition);
  const header = (
    <header class="screen-header">
      <h1>{title}</h1>
      {may(context, definition, "add") && (
        <Button variant="primary" icon="plus" keys="Alt+N" href={recordUrl(definition, "new")}>
          {t("action.new")}
        </Button>
      )}
    </header>
  );
  return (
    <Screen title={title} header={header}>
      <Picker id={ID} label={t("list.search", { label: title.toLowerCase() })} text={q}>
        <ListResults {...props} />
      </Picker>
    </Screen>
  );
}
