import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { labelOf, pluralOf } from "../../src/forms/definition/labels.ts";
import { cellOf, type Sheet } from "../../src/forms/sheet.ts";
import { listUrl, recordUrl, withQuery } from "../../src/forms/urls.ts";
import type { Page } from "../../src/records/listing/list.ts";
import { searchColumns } from "../../src/records/listing/list-view.ts";
import { Picker, Results } from "../kit/picker.tsx";
import { Value } from "../kit/value.tsx";
import { useT } from "../viewer.tsx";

const ID = "pane";

interface PaneProps {
  readonly definition: Definition;
  readonly q: string;
  readonly page: Page<Sheet>;
}

export function PaneResults({ definition, q, page }: PaneProps): VNode {
  const t = useT();
  const source = `${listUrl(definition)}/pane?rows=1`;
  const turn = (after: string | null): string | undefined =>
    after ? withQuery(source, { q, after }) : undefined;
  const columns = searchColumns(definition);
  const empty = page.items.length === 0 ? t("list.noMatch") : undefined;
  return (
    <Results
      id={ID}
      label={pluralOf(t, definition)}
      hint=""
      previous={turn(page.previous)}
      next={turn(page.next)}
      {...{ source, empty }}
    >
      <thead>
        <tr>
          {columns.map((name) => (
            <th>{labelOf(t, definition, "head", name)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {page.items.map(({ head, stored }, index) => (
          <tr
            id={`${ID}-${index}`}
            aria-selected={index === 0}
            data-option
            data-steps={JSON.stringify([{ visit: recordUrl(definition, stored?.id ?? 0), keepsWork: true }])}
          >
            {columns.map((name) => (
              <td>
                <Value definition={definition} cell={cellOf(head, name)} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Results>
  );
}

/** Finds another record to show in the same frame. */
export function SearchPane(props: PaneProps): VNode {
  const t = useT();
  const label = t("list.search", { label: pluralOf(t, props.definition).toLowerCase() });
  return (
    <aside
      id="search-pane"
      class="search-pane"
      aria-label={label}
      data-from={`${listUrl(props.definition)}/pane`}
      hx-swap-oob="outerHTML"
    >
      <Picker id={ID} label={label} text={props.q}>
        <PaneResults {...props} />
      </Picker>
    </aside>
  );
}
