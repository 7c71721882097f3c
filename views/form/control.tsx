import type { VNode } from "preact";
import type { Patch, ShownState } from "../../src/forms/protocol.ts";
import type { Cell } from "../../src/forms/sheet.ts";
import { alignmentOf } from "../kit/value.tsx";
import { useT } from "../viewer.tsx";
import { FileControls } from "./file.tsx";

export interface ControlProps {
  /** The wrapper's. */
  readonly id: string;
  readonly cell: Cell;
  readonly state: ShownState;
  readonly content: Patch;
  /** Names the input: an `id` that a label points at, or an `aria-label`. */
  readonly naming: Readonly<Record<string, string | boolean | undefined>>;
}

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function Radios({ id, cell, state, content, shared }: ControlProps & { shared: Attributes }): VNode {
  const { disabled, tabindex, autofocus } = shared;
  return (
    <div
      role="radiogroup"
      class={`radios columns-${cell.field.columns ?? 1}`}
      aria-label={state.texts.label}
      aria-required={state.required || undefined}
    >
      {state.choices?.map(({ value, label }, index) => (
        <label class="tick">
          <input
            {...({ disabled, tabindex, autofocus: index === 0 && autofocus } as Attributes)}
            type="radio"
            name={id}
            value={value}
            checked={value === content.text}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

function Select({
  cell,
  state,
  content: { text = "" },
  shared,
}: ControlProps & { shared: Attributes }): VNode {
  const isMultiple = cell.field.type.name === "selection";
  const chosen = (isMultiple ? text.split(",") : [text]).filter(Boolean);
  const { choices = [] } = state;
  // A stored value that is no longer offered must not turn into another when the form is saved.
  const retired = chosen.filter((value) => !choices.some((choice) => choice.value === value));
  return (
    <select {...shared} multiple={isMultiple} aria-readonly={state.readOnly || undefined}>
      {!isMultiple && (!state.required || text === "") && <option value="" />}
      {[...choices, ...retired.map((value) => ({ value, label: value }))].map(({ value, label }) => (
        <option value={value} selected={chosen.includes(value)}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** What takes the keys. Special types are plain text inputs, which no browser locale reformats. */
export function Control(props: ControlProps): VNode {
  const { cell, state, content, naming } = props;
  const { field, name } = cell;
  const { text = "" } = content;
  const t = useT();
  const shared: Attributes = {
    ...naming,
    name,
    disabled: state.disabled,
    tabindex: field.skip || state.readOnly ? -1 : undefined,
    "aria-required": state.required || undefined,
    "aria-invalid": cell.problem ? true : undefined,
  };
  const typed = { ...shared, readonly: state.readOnly };
  switch (field.control) {
    case "checkbox":
    case "toggle": {
      const role: Attributes = { role: field.control === "toggle" ? "switch" : undefined };
      return (
        <input
          {...shared}
          {...role}
          type="checkbox"
          aria-readonly={state.readOnly || undefined}
          checked={text === "true"}
        />
      );
    }
    case "radios":
      return <Radios {...props} shared={shared} />;
    case "select":
      return <Select {...props} shared={shared} />;
    case "textarea":
      return <textarea {...typed} rows={3} value={text} />;
    case "password":
      return <input {...typed} type="password" autocomplete="new-password" />;
    case "file":
      if (field.withheld) return <input {...typed} type="text" />;
      return (
        <>
          <input {...typed} type="text" class="unseen" value={text} inputMode="none" />
          <FileControls {...props} />
        </>
      );
    default: {
      const search = `${t("action.search")} (F2)`;
      return (
        <>
          <input
            {...typed}
            type="text"
            class={alignmentOf(field)}
            value={text}
            placeholder={field.numbering && t("field.automatic")}
            spellcheck={field.type.name === "text" && !field.unique ? undefined : false}
          />
          {field.lookup?.target.title && naming.id && <span class="caption">{content.caption}</span>}
          {field.lookup && (
            <button
              type="button"
              class="search-button"
              tabindex={-1}
              aria-label={search}
              title={search}
              data-search
            />
          )}
          {field.type.name === "colour" && (
            <input
              type="color"
              tabindex={-1}
              value={text || "#000000"}
              aria-label={`${t("field.pickColour")} (F2)`}
            />
          )}
        </>
      );
    }
  }
}
