import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition.ts";
import type { FieldState } from "../../src/forms/field-state.ts";
import { choiceLabelOf } from "../../src/forms/labels.ts";
import type { Cell } from "../../src/forms/sheet.ts";
import { alignmentOf } from "../kit/value.tsx";
import { useT } from "../viewer.tsx";

export interface ControlProps {
  readonly definition: Definition;
  readonly cell: Cell;
  readonly state: FieldState;
  readonly text: string;
  /** Names the input: an `id` that a label points at, or an `aria-label`. */
  readonly naming: Readonly<Record<string, string | boolean | undefined>>;
}

/** The element that takes the keys. Special types are plain text inputs, which no browser locale reformats. */
export function Control({ definition, cell, state, text, naming }: ControlProps): VNode {
  const t = useT();
  const { field, name } = cell;
  const shared = {
    ...naming,
    name,
    disabled: state.disabled,
    tabindex: field.skip || state.readOnly ? -1 : undefined,
    "aria-required": state.required || undefined,
    "aria-invalid": cell.problem ? true : undefined,
  };
  // HTML has no read-only state for these two, so the script holds them still.
  const held = { "aria-readonly": state.readOnly || undefined };
  switch (field.control) {
    case "checkbox":
      return <input {...shared} {...held} type="checkbox" checked={text === "true"} />;
    case "select":
      return (
        <select {...shared} {...held}>
          {(!state.required || text === "") && <option value="" />}
          {field.choices?.map((choice) => (
            <option value={choice.value} selected={choice.value === text}>
              {choiceLabelOf(t, definition, name, choice)}
            </option>
          ))}
        </select>
      );
    case "textarea":
      return <textarea {...shared} readonly={state.readOnly} rows={3} value={text} />;
    default:
      return (
        <input
          {...shared}
          type="text"
          class={alignmentOf(field)}
          readonly={state.readOnly}
          value={text}
          placeholder={field.numbering && t("field.automatic")}
          spellcheck={field.type.name === "text" && !field.unique ? undefined : false}
        />
      );
  }
}

/** What the script needs to know about a field, on its wrapper. */
export function wrapperData({ name, field }: Cell): Record<string, string | boolean | undefined> {
  return { "data-field": name, "data-type": field.type.name, "data-skip": field.skip || undefined };
}

export function SearchButton(): VNode {
  const label = `${useT()("action.search")} (F2)`;
  return (
    <button type="button" class="search-button" tabindex={-1} aria-label={label} title={label} data-search />
  );
}
