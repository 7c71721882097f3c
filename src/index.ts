// The public API. Applications, the shipped modules among them, import nothing else.

/// <reference types="bun-types" />

export { t as schema } from "elysia";
export { sql } from "kysely";
export type { VNode as Fragment } from "preact";
export { Field, StandIn } from "../views/form/field.tsx";
export { Preview } from "../views/form/file.tsx";
export { Form } from "../views/form/form.tsx";
export { Table } from "../views/form/table.tsx";
export { Ask } from "../views/kit/ask.tsx";
export { Button } from "../views/kit/button.tsx";
export { Dialog, Modal } from "../views/kit/dialog.tsx";
export { Shortcut } from "../views/kit/keys.tsx";
export { Link } from "../views/kit/link.tsx";
export { Notice } from "../views/kit/notice.tsx";
export { Group, Panel } from "../views/kit/panel.tsx";
export { Region, Reminder } from "../views/kit/region.tsx";
export { Run } from "../views/kit/run.tsx";
export { Tabs } from "../views/kit/tabs.tsx";
export { Screen } from "../views/screen.tsx";
export { JobProgress } from "../views/workspace/jobs.tsx";
export { newCompany } from "./access/companies.ts";
export { may } from "./access/rights.ts";
export { role } from "./access/roles.ts";
export { settings as companySettings } from "./access/settings.ts";
export type { Application, Module } from "./app/application.ts";
export { application } from "./application.ts";
export type { FieldType } from "./customise/field-types.ts";
export type { Migration } from "./db/module-migrations.ts";
export { workbook } from "./exchange/writing/xlsx.ts";
export { decorator } from "./extend/decorators.ts";
export { extend } from "./extend/definitions.ts";
export { extendView } from "./extend/views.ts";
export { readFile } from "./files/files.ts";
export { type Context, elevated } from "./forms/context.ts";
export { document, form, record, single } from "./forms/definition/declare.ts";
export type { ValuesOf } from "./forms/definition/declared.ts";
export type { Definition, PrintOptions } from "./forms/definition/definition.ts";
export type { Ref } from "./forms/definition/field.ts";
export {
  autoNumber,
  checkbox,
  colour,
  date,
  file,
  image,
  integer,
  lookup,
  money,
  month,
  multiSelect,
  password,
  percent,
  price,
  quantity,
  radios,
  rightText,
  select,
  text,
  textArea,
  time,
  toggle,
  workingDate,
  workingTime,
} from "./forms/definition/fields.ts";
export { formatted } from "./forms/formatted.ts";
export { Refusal, refusal } from "./forms/refusal.ts";
export type { Step } from "./forms/steps.ts";
export { linkTo } from "./forms/urls.ts";
export { type Job, startJob } from "./jobs/jobs.ts";
export { type AlertType, alert } from "./push/alerts.ts";
export { type Channel, publish } from "./push/channels.ts";
export { comparingVersions } from "./records/comparing.ts";
export { type Opened, open } from "./records/open.ts";
export type { InputOf, RecordOf } from "./records/typed.ts";
export { find, list, read, readMany, remove, save, transition } from "./records/typed.ts";
export { report } from "./reports/report.ts";
export type { Theme } from "./themes/themes.ts";
export type { TokenGroup } from "./themes/tokens.ts";
export { addDays } from "./values/calendar.ts";
export { type Decimal, decimal, round, sum } from "./values/decimal.ts";
export type { Pages } from "./web/pages.ts";
export type { CardTemplate, MessageDetail, Service, SpotlightProvider, Widget } from "./workspace/parts.ts";
export type { Wizard } from "./workspace/wizards.ts";
