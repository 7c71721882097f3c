import type { VNode } from "preact";
import { choicesOf } from "../../src/forms/choices.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import type { Field, Ref } from "../../src/forms/definition/field.ts";
import { choiceLabelOf } from "../../src/forms/definition/labels.ts";
import { type Cell, textOf } from "../../src/forms/sheet.ts";
import { withQuery } from "../../src/forms/urls.ts";
import type { FileRef } from "../../src/values/file.ts";
import { useSignedIn } from "../viewer.tsx";

export function alignmentOf(field: Field): string | undefined {
  return field.type.alignRight ? "right" : undefined;
}

/** A cell for reading rather than typing. */
export function Value({ definition, cell }: { definition: Definition; cell: Cell }): VNode {
  const { t, formats } = useSignedIn();
  const { field, value, name } = cell;
  if (field.withheld) return <>{""}</>;
  if (field.lookup && value) {
    return (
      <span data-card={withQuery(`/f/${definition.name}/card/${name}`, { code: (value as Ref).code })}>
        <span class="code">{(value as Ref).code}</span> {(value as Ref).name}
      </span>
    );
  }
  if (field.files && value) return <>{(value as FileRef).name}</>;
  if (field.type.name === "colour" && value) {
    return (
      <>
        <span class="swatch" data-style={`background:${value}`} /> {String(value)}
      </>
    );
  }
  if (field.type.name === "boolean") return <>{t(value ? "field.yes" : "field.no")}</>;
  const choice = choicesOf(cell)?.find((choice) => choice.value === value);
  return (
    <>{choice ? choiceLabelOf(t, definition, name, choice) : textOf(cell, formats).replaceAll("\n", ", ")}</>
  );
}
