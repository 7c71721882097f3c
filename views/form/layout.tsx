import type { VNode } from "preact";
import { hasLines, headNamesOf } from "../../src/forms/definition/definition.ts";
import { dialogLabelOf } from "../../src/forms/definition/labels.ts";
import { isLocked, stateOf } from "../../src/forms/field-state.ts";
import { elementId } from "../../src/forms/protocol.ts";
import { cellOf } from "../../src/forms/sheet.ts";
import { Button } from "../kit/button.tsx";
import { Modal } from "../kit/dialog.tsx";
import { Panel } from "../kit/panel.tsx";
import { useT } from "../viewer.tsx";
import { Field } from "./field.tsx";
import { useForm } from "./opened.ts";
import { Table } from "./table.tsx";

/** A form as its definition lays it out: head, lines, then the foot beside the totals. */
export function Layout({ autofocus }: { readonly autofocus?: boolean }): VNode {
  const t = useT();
  const { id, definition, sheet } = useForm();
  const { columns, foot = [], totals = [], dialogs = {} } = definition.layout;
  const head = headNamesOf(definition);
  const rankOf = (name: string): number =>
    Number(definition.fields[name]?.tabIndex) || Number.MAX_SAFE_INTEGER;
  const start = head
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .find((name) => {
      const cell = cellOf(sheet.head, name);
      return (
        !cell.field.skip && !isLocked(sheet, sheet.head, cell) && !stateOf(sheet, sheet.head, cell).hidden
      );
    });
  const fields = (names: readonly string[]): VNode[] =>
    names.map((name) => (
      <Field {...{ id: elementId(id, name) }} name={name} autofocus={autofocus && name === start} />
    ));
  return (
    <>
      <Panel id={`${id}--head`} columns={columns}>
        {fields(head)}
        {Object.entries(dialogs).map(([name, { keys }]) => (
          <Button
            id={`${id}--open-${name}`}
            class="beside-fields"
            keys={keys}
            after={[{ open: `${id}--${name}` }]}
          >
            {dialogLabelOf(t, definition, name)}
          </Button>
        ))}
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
      {Object.entries(dialogs).map(([name, dialog]) => (
        <Modal id={`${id}--${name}`} title={dialogLabelOf(t, definition, name)} ok>
          <Panel id={`${id}--${name}-panel`} columns={dialog.columns}>
            {fields(dialog.fields)}
          </Panel>
        </Modal>
      ))}
    </>
  );
}
