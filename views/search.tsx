import type { VNode } from "preact";
import { type Definition, getField } from "../src/forms/definition/definition.ts";
import { labelOf, pluralOf } from "../src/forms/definition/labels.ts";
import type { Posted } from "../src/forms/protocol.ts";
import { cellOf, type Sheet } from "../src/forms/sheet.ts";
import { searchColumns } from "../src/records/listing/list-view.ts";
import { refOf } from "../src/records/select.ts";
import { Dialog } from "./kit/dialog.tsx";
import { Picker, Results, TickCell, TickHeading } from "./kit/picker.tsx";
import { alignmentOf, Value } from "./kit/value.tsx";
import { useT } from "./viewer.tsx";

const ID = "search";

export interface SearchProps {
  readonly target: Definition;
  readonly multiple?: boolean;
  readonly rows: readonly Sheet[];
  readonly source: string;
  readonly previous?: string;
  readonly next?: string;
}

export function SearchResults({ target, multiple, rows, source, previous, next }: SearchProps): VNode {
  const t = useT();
  const columns = searchColumns(target).map((name) => [name, getField(target, "head", name)] as const);
  const empty = rows.length === 0 ? t("lookup.none") : undefined;
  return (
    <Results
      id={ID}
      label={pluralOf(t, target)}
      hint={t(multiple ? "lookup.multiHint" : "lookup.hint")}
      {...{ source, previous, next, empty }}
    >
      <thead>
        <tr>
          {multiple && <TickHeading />}
          {columns.map(([name, field]) => (
            <th class={alignmentOf(field)}>{labelOf(t, target, "head", name)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((sheet, index) => (
          <tr
            id={`${ID}-${index}`}
            aria-selected={index === 0}
            data-option
            data-close="ok"
            data-value={JSON.stringify([refOf(sheet).code])}
          >
            {multiple && <TickCell />}
            {columns.map(([name, field]) => (
              <td class={alignmentOf(field)}>
                <Value definition={target} cell={cellOf(sheet.head, name)} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Results>
  );
}

export function SearchDialog(props: SearchProps & { text: string; body: Posted }): VNode {
  const t = useT();
  return (
    <Dialog id="search-dialog" title={pluralOf(t, props.target)}>
      <Picker id={ID} label={t("lookup.filter")} text={props.text} body={props.body}>
        <SearchResults {...props} />
      </Picker>
    </Dialog>
  );
}
