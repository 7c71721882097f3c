import { booleanType } from "../values/boolean.ts";
import { colourType } from "../values/colour.ts";
import { dateType } from "../values/date.ts";
import type { Decimal } from "../values/decimal.ts";
import { integerType } from "../values/integer.ts";
import { monthType } from "../values/month.ts";
import { moneyType, percentType, priceType, quantityType } from "../values/numeric.ts";
import { multilineType, rightTextType, textType } from "../values/text.ts";
import { timeType } from "../values/time.ts";
import type { ValueType } from "../values/value-type.ts";
import type { Context } from "./context.ts";
import type { Definition } from "./definition.ts";
import type { Choice, Control, Field, FieldOptions, NameOf, Ref } from "./field.ts";
import { refType } from "./ref-type.ts";

type FieldMaker<T> = (options?: FieldOptions<T>) => Field<T, never>;

function maker<T>(type: ValueType, control: Control = "input"): FieldMaker<T> {
  return (options) => ({ ...options, type, control });
}

export const text = maker<string>(textType);
export const textArea = maker<string>(multilineType, "textarea");
export const rightText = maker<string>(rightTextType);
export const date = maker<string | null>(dateType);
export const month = maker<string | null>(monthType);
export const time = maker<string | null>(timeType);
export const colour = maker<string | null>(colourType);
export const money = maker<Decimal>(moneyType);
export const price = maker<Decimal>(priceType);
export const quantity = maker<Decimal>(quantityType);
export const percent = maker<Decimal>(percentType);
export const integer = maker<number>(integerType);
export const checkbox = maker<boolean>(booleanType, "checkbox");

/** One of a list of values, or of the keys of an object that gives their labels. */
export function select<const Value extends string>(
  choices: readonly Value[] | Readonly<Record<Value, string>>,
  options?: FieldOptions<NoInfer<Value>>,
): Field<Value | "", never> {
  const labelled: Choice[] = Array.isArray(choices)
    ? choices.map((value) => ({ value, label: value }))
    : Object.entries(choices).map(([value, label]) => ({ value, label: String(label) }));
  return { ...options, type: textType, control: "select", choices: labelled };
}

/** A reference to another record, typed by its code. */
export function lookup<Target extends Definition, Filled extends string = never>(
  target: Target,
  options: FieldOptions<Ref> & { readonly fill?: Readonly<Record<Filled, NameOf<Target["fields"]>>> } = {},
): Field<Ref | null, NoInfer<Filled>> {
  const { fill = {}, ...rest } = options;
  return { ...rest, type: refType, control: "lookup", lookup: { target, fill } };
}

/**
 * A number taken when the record is first saved, unless one is typed. In the pattern, `{####}` is the counter;
 * `{yyyy}`, `{yy}` and `{mm}` come from the date; any other `{name}` is that field's value. Each text that
 * the rest of the pattern yields counts on its own.
 */
export function autoNumber<DateField extends string = never>(
  pattern: string,
  options: FieldOptions<string> & { readonly date?: DateField } = {},
): Field<string, NoInfer<DateField>> {
  const { date, ...rest } = options;
  return { ...text({ unique: true, newOnly: true, skip: true, ...rest }), numbering: { pattern, date } };
}

/** The default for a document's date. */
export function workingDate({ formats }: Context): string {
  return formats.workingDate;
}
