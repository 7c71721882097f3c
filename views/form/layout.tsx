import type { VNode } from "preact";
import { isLocked, stateOf } from "../../src/forms/field-state.ts";
import { cellOf, type Row } from "../../src/forms/sheet.ts";
import { Field } from "./field.tsx";
import { useForm } from "./form.tsx";
import { Grid } from "./grid.tsx";

/** A form as its definition lays it out: head, lines, then the foot beside the totals. */
export function Layout({ blankLine }: { blankLine?: Row }): VNode {
  const { sheet } = useForm();
  const { head: first = [], foot = [], totals = [] } = sheet.definition.layout;
  const placed = [...first, ...foot, ...totals];
  const head = [...first, ...Object.keys(sheet.definition.fields).filter((name) => !placed.includes(name))];
  const start = head.find((name) => {
    const cell = cellOf(sheet.head, name);
    return !cell.field.skip && !isLocked(sheet, sheet.head, cell) && !stateOf(sheet, sheet.head, cell).hidden;
  });
  const fields = (names: readonly string[]): VNode[] =>
    names.map((name) => <Field name={name} autofocus={name === start} />);
  return (
    <>
      <div class="panel">{fields(head)}</div>
      {blankLine && <Grid blank={blankLine} />}
      {foot.length + totals.length > 0 && (
        <div class="form-foot">
          <div class="panel">{fields(foot)}</div>
          <div class="totals">{fields(totals)}</div>
        </div>
      )}
    </>
  );
}
