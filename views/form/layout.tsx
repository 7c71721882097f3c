import type { VNode } from "preact";
import { hasLines } from "../../src/forms/definition.ts";
import { isLocked, stateOf } from "../../src/forms/field-state.ts";
import { cellOf } from "../../src/forms/sheet.ts";
import { Panel } from "../kit/panel.tsx";
import { Field } from "./field.tsx";
import { useForm } from "./opened.ts";
import { Table } from "./table.tsx";

/** A form as its definition lays it out: head, lines, then the foot beside the totals. */
export function Layout({ autofocus }: { readonly autofocus?: boolean }): VNode {
  const { id, definition, sheet } = useForm();
  const { columns, head: first = [], foot = [], totals = [] } = definition.layout;
  const placed = [...first, ...foot, ...totals];
  const head = [...first, ...Object.keys(definition.fields).filter((name) => !placed.includes(name))];
  const start = head.find((name) => {
    const cell = cellOf(sheet.head, name);
    return !cell.field.skip && !isLocked(sheet, sheet.head, cell) && !stateOf(sheet, sheet.head, cell).hidden;
  });
  const fields = (names: readonly string[]): VNode[] =>
    names.map((name) => <Field name={name} autofocus={autofocus && name === start} />);
  return (
    <>
      <Panel id={`${id}--head`} columns={columns}>
        {fields(head)}
      </Panel>
      {hasLines(definition) && <Table />}
      {foot.length + totals.length > 0 && (
        <div class="form-foot">
          <Panel id={`${id}--foot`}>{fields(foot)}</Panel>
          <div id={`${id}--totals`} class="totals">
            {fields(totals)}
          </div>
        </div>
      )}
    </>
  );
}
