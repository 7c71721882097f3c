import { booleanType } from "../../values/boolean.ts";
import { colourType } from "../../values/colour.ts";
import { dateType } from "../../values/date.ts";
import type { Decimal } from "../../values/decimal.ts";
import { type FileRef, fileType } from "../../values/file.ts";
import { integerType } from "../../values/integer.ts";
import { monthType } from "../../values/month.ts";
import { moneyType, percentType, priceType, quantityType } from "../../values/numeric.ts";
import { selectionType } from "../../values/selection.ts";
import { multilineType, rightTextType, textType } from "../../values/text.ts";
import { timeType } from "../../values/time.ts";
import type { ValueType } from "../../values/value-type.ts";
import { toChoices } from "../choices.ts";
import type { Context } from "../context.ts";
import type { Definition } from "./definition.ts";
import { SetupError } from "./definition.ts";
import type {
  Choices,
  ChoicesFunction,
  Control,
  Field,
  FieldOptions,
  Files,
  Lookup,
  NameOf,
  Ref,
} from "./field.ts";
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
export const toggle = maker<boolean>(booleanType, "toggle");

/** Never stored, and never sent back to the browser. A listener reads it. */
export function password(options?: FieldOptions<string>): Field<string, never> {
  return { ...options, type: textType, control: "password", stored: false };
}

function choosing(choices: Choices | ChoicesFunction): Pick<Field, "choices"> {
  return { choices: typeof choices === "function" ? choices : toChoices(choices) };
}

/** Choices that a function gives can be any text. */
type Chosen<Value> = [Value] extends [never] ? string : Value;

/** One of some choices, which a function may work out from the form's values and the database. */
export function select<const Value extends string = string>(
  choices: Choices<Value> | ChoicesFunction,
  options?: FieldOptions<Chosen<NoInfer<Value>>>,
): Field<Chosen<Value> | "", never> {
  return { ...options, ...choosing(choices), type: textType, control: "select" };
}

/** Any number of some choices, whose values must not contain commas. */
export function multiSelect<const Value extends string = string>(
  choices: Choices<Value> | ChoicesFunction,
  options?: FieldOptions<readonly Chosen<NoInfer<Value>>[]>,
): Field<readonly Chosen<Value>[], never> {
  return { ...options, ...choosing(choices), type: selectionType, control: "select" };
}

/** One of some choices that are all in view, in columns that are filled across first. */
export function radios<const Value extends string = string>(
  choices: Choices<Value> | ChoicesFunction,
  options?: FieldOptions<Chosen<NoInfer<Value>>> & { readonly columns?: number },
): Field<Chosen<Value> | "", never> {
  return { ...options, ...choosing(choices), type: textType, control: "radios" };
}

type FileOptions = FieldOptions<FileRef> & Partial<Omit<Files, "imagesOnly">>;

function filing(imagesOnly: boolean): (options?: FileOptions) => Field<FileRef | null, never> {
  return ({ category, folder, maxMegabytes = 5, ...options } = {}) => ({
    ...options,
    type: fileType,
    control: "file",
    files: { category, folder, maxMegabytes, imagesOnly },
  });
}

export const file = filing(false);
/** A PNG, JPEG, GIF or WebP picture, which can also be taken with the camera. */
export const image = filing(true);

/** A reference to another record, typed by its code. */
export function lookup<Target extends Definition, Filled extends string = never>(
  target: Target,
  options: FieldOptions<Ref> & {
    readonly fill?: Readonly<Record<Filled, NameOf<Target["fields"]>>>;
  } & Pick<Lookup, "multiple" | "card"> = {},
): Field<Ref | null, NoInfer<Filled>> {
  if (!target?.kind)
    throw new SetupError(
      "Give lookup() a definition. If it is imported, check that the two files do not import each other.",
    );
  const { fill = {}, multiple, card, ...rest } = options;
  return { ...rest, type: refType, control: "lookup", lookup: { target, fill, multiple, card } };
}

/**
 * A number taken when the record is first saved, unless one is typed. In the pattern, `{####}` is the counter;
 * `{yyyy}`, `{yy}` and `{mm}` come from the date; any other `{name}` is that field's value. Each text that
 * the rest of the pattern yields counts on its own.
 */
export function autoNumber<DateField extends string = never, Per extends string = never>(
  pattern: string,
  options: FieldOptions<string> & {
    readonly date?: DateField;
    readonly per?: Per;
    readonly mayWait?: boolean;
  } = {},
): Field<string, NoInfer<DateField | Per>> {
  const { date, per, mayWait, ...rest } = options;
  return {
    ...text({ unique: true, newOnly: true, skip: true, ...rest }),
    numbering: { pattern, date, per, mayWait },
  };
}

/** The default for a document's date. */
export function workingDate({ formats }: Context): string {
  return formats.workingDate;
}

export function workingTime({ formats }: Context): string {
  return formats.workingTime;
}
