import type { Context } from "./context.ts";
import type { Field } from "./definition/field.ts";

/** A value as a field of its kind would show it: `formatted(context, money(), total)`. */
export function formatted<T>({ formats }: Context, { type }: Field<T>, value: NoInfer<T>): string {
  return value === null ? "" : type.format(value, formats);
}
