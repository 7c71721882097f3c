import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition.ts";
import type { Field, Ref } from "../../src/forms/field.ts";
import { choiceLabelOf } from "../../src/forms/labels.ts";
import { type Cell, textOf } from "../../src/forms/sheet.ts";
import { useSignedIn } from "../viewer.tsx";

export function alignmentOf(field: Field): string | undefined {
  return field.type.alignRight ? "right" : undefined;
}

/** A cell for reading rather than typing. */
export function Value({ definition, cell }: { definition: Definition; cell: Cell }): VNode {
  const { t, formats } = useSignedIn();
  const { field, value, name } = cell;
  if (field.lookup && value) {
    return (
      <>
        <span class="code">{(value as Ref).code}</span> {(value as Ref).name}
      </>
    );
  }
  if (field.control === "checkbox") return <>{t(value ? "field.yes" : "field.no")}</>;
  const choice = field.choices?.find((choice) => choice.value === value);
  return (
    <>{choice ? choiceLabelOf(t, definition, name, choice) : textOf(cell, formats).replaceAll("\n", ", ")}</>
  );
}
