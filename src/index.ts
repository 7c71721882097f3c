// The public API. Applications, the shipped modules among them, import nothing else.

export { type Application, application, type Module } from "./app/application.ts";
export type { Context } from "./forms/context.ts";
export { document, record, single } from "./forms/declare.ts";
export type { ValuesOf } from "./forms/declared.ts";
export type { Definition } from "./forms/definition.ts";
export type { Ref } from "./forms/field.ts";
export {
  autoNumber,
  checkbox,
  colour,
  date,
  integer,
  lookup,
  money,
  month,
  percent,
  price,
  quantity,
  rightText,
  select,
  text,
  textArea,
  time,
  workingDate,
} from "./forms/fields.ts";
export { Refusal } from "./forms/refusal.ts";
export { list, read, remove, save } from "./records/typed.ts";
export { addDays } from "./values/calendar.ts";
export { type Decimal, decimal, round, sum } from "./values/decimal.ts";
