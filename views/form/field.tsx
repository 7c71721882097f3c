import type { ComponentChildren, VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import type { NameOf } from "../../src/forms/definition/field.ts";
import { elementId } from "../../src/forms/protocol.ts";
import { cellOf, locatorOf } from "../../src/forms/sheet.ts";
import type { Opened } from "../../src/records/open.ts";
import { styling } from "../kit/styling.ts";
import { useSignedIn } from "../viewer.tsx";
import { Control } from "./control.tsx";
import { useForm } from "./opened.ts";
import { contentOf, shownStateOf, wrapperData } from "./shown.ts";

export interface FieldProps<D extends Definition = Definition> extends Placement {
  /** The enclosing form again. It is optional, and makes the compiler check the name. */
  readonly of?: Opened<D>;
  readonly name: NoInfer<NameOf<D["fields"]>>;
  readonly autofocus?: boolean;
}

function Framed({ name, autofocus, face, ...props }: FieldProps & { face?: ComponentChildren }): VNode {
  const context = useSignedIn();
  const { id: form, definition, sheet } = useForm();
  const cell = cellOf(sheet.head, name);
  const id = elementId(form, name);
  const content = contentOf(context, cell);
  const state = shownStateOf(context, sheet, sheet.head, cell);
  const { label, help, before, after } = state.texts;
  const naming = {
    id: `${id}-input`,
    autofocus,
    "aria-describedby": help === undefined ? undefined : `${id}-help`,
  };
  const affix = (place: string, text?: string): ComponentChildren =>
    text !== undefined && (
      <span class="affix" data-text={place}>
        {text}
      </span>
    );
  return (
    <div
      id={id}
      {...styling("field", { ...cell.field, ...props })}
      data-locator={locatorOf(definition, sheet.head, name)}
      {...wrapperData(cell, state)}
    >
      <label for={cell.field.control === "radios" ? undefined : naming.id} data-text="label">
        {label}
      </label>
      <div class={face ? "control stand-in" : "control"}>
        {affix("before", before)}
        <Control {...{ id, cell, state, content, naming }} />
        {affix("after", after)}
        {face && (
          <div data-stand-in data-editable={String(!state.readOnly && !state.disabled)}>
            {face}
          </div>
        )}
      </div>
      {help !== undefined && (
        <span id={`${id}-help`} class="help" data-text="help">
          {help}
        </span>
      )}
      {content.problem && <span class="problem">{content.problem.message}</span>}
    </div>
  );
}

/** A head field, with its label, help and problem. */
export function Field<D extends Definition>(props: FieldProps<D>): VNode {
  return <Framed {...props} />;
}

/**
 * Shows its children in a field's place. The field's input lies unseen beneath them and gets their keys.
 * A child with `data-mirror` shows its text; `data-editable` and the event `daybook:editable` tell its state.
 */
export function StandIn<D extends Definition>({
  children,
  ...props
}: FieldProps<D> & { readonly children: ComponentChildren }): VNode {
  return <Framed {...props} face={children} />;
}
