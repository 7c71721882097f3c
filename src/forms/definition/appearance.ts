import type { AnyValues, Dynamic } from "./field.ts";

export type PanelColumns = 1 | 2 | 3 | 4 | 6;

/** Where something sits in a panel. */
export interface Placement {
  /** In the panel's columns. */
  readonly span?: number;
  readonly rowSpan?: number;
  readonly newLine?: boolean;
  /** Stretches to the end of its row. */
  readonly fillRow?: boolean;
  /** Keeps the rest of its row empty. */
  readonly holdRow?: boolean;
  readonly class?: string;
  readonly style?: string;
}

/** `slimInline` puts the label beside fields of one line, and above the taller ones. */
export type Density = "normal" | "slim" | "slimInline";

/** How a field looks. Texts are message keys, or English. */
export interface Appearance<V = AnyValues> extends Placement {
  /** Without one, `vatRate` is labelled "Vat rate". */
  readonly label?: Dynamic<string, V>;
  readonly help?: Dynamic<string, V>;
  /** Text inside the box, before or after the input. */
  readonly before?: Dynamic<string, V>;
  readonly after?: Dynamic<string, V>;
  /** Shows those two without a background. */
  readonly bareAffixes?: Dynamic<boolean, V>;
  /** Screen readers still get the label. */
  readonly noLabel?: Dynamic<boolean, V>;
  /** Of a label that stands beside its field. */
  readonly labelWidth?: Dynamic<"narrow" | "medium" | "wide", V>;
  readonly density?: Dynamic<Density, V>;
  /** The room below. */
  readonly spacing?: Dynamic<"none" | "normal" | "large", V>;
  /** Fields that have one come first in the sequence, lowest first. */
  readonly tabIndex?: Dynamic<number, V>;
  /** Where the sequence goes from here: a field's name, or `form.field` in another form. */
  readonly next?: string;
  readonly previous?: string;
  /** Takes its text from the selected line of a table: `lines.field`, or `form.lines.field`. */
  readonly tracks?: string;
  /** The width of a table's column. */
  readonly width?: "narrow" | "medium" | "wide" | "rest";
  /** Keeps a line's field out of the table, for the dialog that its expand button opens. */
  readonly expanded?: boolean;
}
