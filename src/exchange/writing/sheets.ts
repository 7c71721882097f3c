import { authorize } from "../../access/rights.ts";
import { definitionFor } from "../../access/tailoring.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import type { Field } from "../../forms/definition/field.ts";
import { text } from "../../forms/definition/fields.ts";
import { labelOf, pluralOf, singularOf, stateLabelOf } from "../../forms/definition/labels.ts";
import { CANCELLED, DRAFT } from "../../forms/definition/life-cycle.ts";
import type { Row, Sheet } from "../../forms/sheet.ts";
import { allSheets, type ListQuery } from "../../records/listing/list.ts";
import { STATE } from "../../records/listing/list-view.ts";
import { refOf } from "../../records/select.ts";
import { fileColumnsOf } from "../layout.ts";

interface OutColumn {
  readonly heading: string;
  /** Gives the column its type and format. */
  readonly field: Field;
}

/** A row that is shown but left out of the totals, as a cancelled document is. */
type OutRow = readonly unknown[] & { readonly isUncounted?: boolean };

/** One sheet of an export. Its rows hold values as code reads them, in the order of the columns. */
export interface OutSheet {
  readonly name: string;
  readonly columns: readonly OutColumn[];
  readonly rows: Iterable<OutRow> | AsyncIterable<OutRow>;
  /** Adds a row with the sums of the money and quantity columns. */
  readonly totals?: boolean;
}

const valueIn = (row: Row | undefined, name: string): unknown => row?.cells.get(name)?.value ?? null;

/** One row for each line, under the fields' names, so that it imports again. Drafts have no number to group by. */
export function importLayout(context: Context, declared: Definition, query?: ListQuery): OutSheet {
  const definition = definitionFor(context, declared);
  authorize(context, definition, query ? "export" : "import");
  const columns = fileColumnsOf(definition).filter(({ isDerived }) => query || !isDerived);
  const hasState = query && definition.kind === "document";
  async function* rows(): AsyncIterable<OutRow> {
    if (!query) return;
    for await (const { head, lines, stored } of allSheets(
      context,
      definition,
      { ...query, where: [...(query.where ?? []), [STATE, "<>", DRAFT]] },
      true,
    )) {
      for (const line of lines.length > 0 ? lines : [undefined])
        yield [
          ...columns.map(({ scope, name }) => valueIn(scope === "head" ? head : line, name)),
          stored?.state,
        ];
    }
  }
  return {
    name: definition.name,
    columns: [...columns, ...(hasState ? [{ heading: STATE, field: text() }] : [])],
    rows: rows(),
  };
}

/** A list as it is shown: its columns under their labels, with the name beside each lookup's code. */
export function listLayout(
  context: Context,
  declared: Definition,
  query: ListQuery,
  names: readonly string[],
): OutSheet {
  const { t } = context;
  const definition = definitionFor(context, declared);
  authorize(context, definition, "export");
  const parts = names.flatMap((name): (OutColumn & { read(sheet: Sheet): unknown })[] => {
    const field = definition.fields[name];
    if (!field)
      return [
        {
          heading: t("list.state"),
          field: text(),
          read: ({ stored }) => stateLabelOf(t, stored?.state ?? ""),
        },
      ];
    if (field.withheld) return [];
    const own = {
      heading: labelOf(t, definition, "head", name),
      field,
      read: ({ head }: Sheet) => valueIn(head, name),
    };
    const target = field.lookup?.target;
    if (!target?.title) return [own];
    return [
      own,
      {
        heading: `${own.heading}: ${labelOf(t, target, "head", target.title)}`,
        field: text(),
        read: ({ head }) => Object(valueIn(head, name)).name,
      },
    ];
  });
  async function* rows(): AsyncIterable<OutRow> {
    for await (const sheet of allSheets(context, definition, query, false)) {
      yield Object.assign(
        parts.map(({ read }) => read(sheet)),
        { isUncounted: sheet.stored?.state === CANCELLED },
      );
    }
  }
  return { name: pluralOf(t, definition), columns: parts, rows: rows(), totals: true };
}

/** The lines of a report, or of one document. */
export function linesLayout({ t }: Context, sheet: Sheet): OutSheet {
  const { definition, lines } = sheet;
  const shown = Object.entries(definition.lines).filter(([, field]) => !field.withheld);
  return {
    name: refOf(sheet).code || singularOf(t, definition),
    columns: shown.map(([name, field]) => ({ heading: labelOf(t, definition, "lines", name), field })),
    rows: lines.map((line) => shown.map(([name]) => valueIn(line, name))),
    totals: true,
  };
}
