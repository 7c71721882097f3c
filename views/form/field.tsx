import type { VNode } from "preact";
import type { Field as Declared } from "../../src/forms/field.ts";
import { elementId } from "../../src/forms/protocol.ts";
import { cellOf, locatorOf } from "../../src/forms/sheet.ts";
import { useSignedIn } from "../viewer.tsx";
import { Control, SearchButton, wrapperData } from "./control.tsx";
import { useForm } from "./form.tsx";
import { contentOf, shownStateOf } from "./patches.tsx";

function spanOf(field: Declared): number {
  return field.span ?? (field.control === "textarea" ? 12 : 3);
}

/** A head field, with its label and its problem. */
export function Field({ name, autofocus }: { name: string; autofocus?: boolean }): VNode {
  const context = useSignedIn();
  const { id: form, sheet } = useForm();
  const { definition, head } = sheet;
  const cell = cellOf(head, name);
  const id = elementId(form, name);
  const { text = "", caption, problem } = contentOf(context, cell);
  const state = shownStateOf(context, sheet, head, cell);
  return (
    <div
      id={id}
      class={`field span-${spanOf(cell.field)}`}
      data-locator={locatorOf(definition, head, name)}
      hidden={state.hidden}
      {...wrapperData(cell)}
    >
      <label for={`${id}-input`}>{state.label}</label>
      <div class="control">
        <Control
          definition={definition}
          cell={cell}
          state={state}
          text={text}
          naming={{ id: `${id}-input`, autofocus }}
        />
        {cell.field.lookup && <span class="caption">{caption}</span>}
        {cell.field.lookup && <SearchButton />}
      </div>
      {problem && <span class="problem">{problem.message}</span>}
    </div>
  );
}
