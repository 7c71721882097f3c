import { type ComponentChildren, isValidElement, toChildArray, type VNode } from "preact";
import type { PanelColumns, Placement } from "../../src/forms/definition/appearance.ts";
import { getField } from "../../src/forms/definition/definition.ts";
import { Field, type FieldProps, StandIn } from "../form/field.tsx";
import { useEnclosingForm } from "../form/opened.ts";
import { placesOf } from "./placing.ts";
import { classes, styling } from "./styling.ts";

export interface PanelProps extends Placement {
  readonly id: string;
  readonly columns?: PanelColumns;
  readonly children?: ComponentChildren;
}

/** Lays its children out on twelve fluid columns. A child says where it goes by the props of `Placement`. */
export function Panel({ id, columns = 4, children, ...props }: PanelProps): VNode {
  const enclosing = useEnclosingForm();
  const items = toChildArray(children).map((child) => {
    const given = (isValidElement(child) ? child.props : {}) as Placement & Partial<FieldProps>;
    const isField = isValidElement(child) && (child.type === Field || child.type === StandIn);
    const definition = isField ? (given.of ?? enclosing)?.definition : undefined;
    const field = definition && getField(definition, "head", given.name ?? "");
    const isWide = field?.control === "textarea" && { span: columns };
    return { child, isPlaced: field?.hidden !== true, placement: { ...isWide, ...field, ...given } };
  });
  const placed = items.filter(({ isPlaced }) => isPlaced);
  const unit = 12 / columns;
  return (
    <div id={id} {...styling("panel", props)}>
      {placesOf(
        placed.map(({ placement }) => placement),
        columns,
      ).map(({ column, span, rowSpan }, index) => (
        <div
          class={classes(
            `from-${column * unit + 1}`,
            `span-${span * unit}`,
            rowSpan > 1 && `rows-${Math.min(rowSpan, 6)}`,
          )}
        >
          {placed[index]?.child}
        </div>
      ))}
      {items.map(({ child, isPlaced }) => !isPlaced && child)}
    </div>
  );
}

/** A panel under a heading. */
export function Group({
  id,
  title,
  columns,
  children,
  ...props
}: PanelProps & { readonly title: string }): VNode {
  return (
    <fieldset id={id} {...styling("group", props)}>
      <legend>{title}</legend>
      <Panel id={`${id}-panel`} columns={columns}>
        {children}
      </Panel>
    </fieldset>
  );
}
