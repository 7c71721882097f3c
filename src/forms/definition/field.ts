import type { Decimal } from "../../values/decimal.ts";
import type { Problem } from "../../values/problem.ts";
import type { Plain, ValueType } from "../../values/value-type.ts";
import type { Context } from "../context.ts";
import type { Appearance } from "./appearance.ts";
import type { Definition } from "./definition.ts";

export type Awaitable<T> = T | Promise<T>;
export type AnyValues = Readonly<Record<string, unknown>>;

/** A value, or a function of the form's values that is asked again whenever they change. */
export type Dynamic<T, V = AnyValues> = T | ((values: V) => T);

/** Nothing to accept a value; a message key, with or without parameters, to refuse it. */
export type Verdict = string | Problem | undefined | null | false;

/** What a lookup holds. */
export interface Ref {
  readonly id: number;
  readonly code: string;
  readonly name: string;
}

export interface FieldOptions<T = unknown, V = AnyValues> extends Appearance<V> {
  /** Written as the JSON API would: `"1.50"`, `"2025-03-15"`, a lookup's code. A function can also give a lookup's `Ref`. */
  readonly default?:
    | Written<T>
    | ((context: Context) => Awaitable<Written<T> | (unknown extends T ? Ref : Extract<T, Ref>) | undefined>);
  readonly required?: Dynamic<boolean, V>;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: string | number;
  readonly max?: string | number;
  /** Called for a value that is not blank and has passed the other rules. */
  validate?(value: NonNullable<T>, context: Context): Awaitable<Verdict>;
  /** No two records of a company may share the value. Text is compared ignoring case. */
  readonly unique?: boolean;
  /** Only a calculation sets it. */
  readonly computed?: boolean;
  readonly readOnly?: Dynamic<boolean, V>;
  readonly disabled?: Dynamic<boolean, V>;
  readonly hidden?: Dynamic<boolean, V>;
  /** Editable until the record is first saved. */
  readonly newOnly?: boolean;
  /** Enter and Tab pass over it; Ctrl+Enter reaches it. */
  readonly skip?: boolean;
  readonly stored?: boolean;
  /** `false` leaves it out of copies and templates. */
  readonly copy?: boolean;
  /** The column's name, if it is not the field's in snake case. */
  readonly column?: string;
  /** The field type whose attributes an admin is offered, if not the usual one for its values. */
  readonly fieldType?: string;
}

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** Values, or an object of values and their labels. */
export type Choices<Value extends string = string> = readonly Value[] | Readonly<Record<Value, string>>;

export type ChoicesFunction = (values: AnyValues, context: Context) => Awaitable<Choices>;

export interface Files {
  /** Where they are filed. By default, the definition's name and the field's. */
  readonly category?: string;
  readonly folder?: string;
  readonly maxMegabytes: number;
  readonly imagesOnly: boolean;
}

export interface Lookup {
  /** A registered namecard template and its options, until an admin chooses another. */
  readonly card?: { readonly template: string; readonly options?: Readonly<Record<string, string>> };
  /** Always opens its dialog, and adds a line for each pick. */
  readonly multiple?: boolean;
  readonly target: Definition;
  /** Fields of this form, each with the target's field that fills it. */
  readonly fill: Readonly<Partial<Record<string, string>>>;
}

export interface Numbering {
  readonly pattern: string;
  /** The field whose date gives the pattern its year and month. */
  readonly date?: string;
  /** The lookup, such as a section, for each of whose records an admin can set another pattern. */
  readonly per?: string;
  /** It can be left as WAIT, and issued later. */
  readonly mayWait?: boolean;
}

export type Control =
  "input" | "textarea" | "password" | "checkbox" | "toggle" | "select" | "radios" | "lookup" | "file";

/** `T` is what code reads from the field; `Names` are the sibling fields that it mentions. */
export interface Field<T = unknown, Names extends string = string> extends FieldOptions {
  readonly type: ValueType;
  readonly control: Control;
  readonly choices?: readonly Choice[] | ChoicesFunction;
  /** Of radios. */
  readonly columns?: number;
  readonly files?: Files;
  /** @internal This user's roles hide it, so its value must not leave the server. */
  readonly withheld?: boolean;
  /** @internal An extension or an admin added it, so no declared list of fields can name it. */
  readonly isAdded?: boolean;
  /** @internal An admin added it, so it has no column, and is kept under this key in the `custom` one. */
  readonly customKey?: string;
  readonly lookup?: Lookup;
  readonly numbering?: Numbering;
  /** Never set: it only carries the type parameters. */
  readonly types?: { readonly value: T; readonly mentions: Names };
}

export type Fields<Names extends string = string> = Readonly<Record<string, Field<unknown, Names>>>;
export type NameOf<F> = keyof F & string;
export type ValueOf<F> = F extends Field<infer T> ? T : never;

/** What code reads from fields. Blank text is `""`, a blank number zero, and other blanks `null`. */
export type Values<F> = { readonly [Name in keyof F]: ValueOf<F[Name]> };

/** A value as the JSON API writes it. An integer, or a short decimal, can be a number too. */
type Written<T> = unknown extends T
  ? Plain
  : T extends string | boolean
    ? T
    : T extends Decimal | number
      ? string | number
      : T extends null
        ? never
        : string;

/** What code may put into fields: a value as it is read, or as it is written. */
export type Writable<F> = {
  readonly [Name in keyof F]?: ValueOf<F[Name]> | Written<ValueOf<F[Name]>> | null;
};
