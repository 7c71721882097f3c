import { settings } from "../access/settings.ts";
import { readFile } from "../files/files.ts";
import { choicesOf } from "../forms/choices.ts";
import { type Context, elevated } from "../forms/context.ts";
import type { PrintOptions } from "../forms/definition/definition.ts";
import type { Field, Ref } from "../forms/definition/field.ts";
import { choiceLabelOf, labelOf, singularOf, stateLabelOf } from "../forms/definition/labels.ts";
import { CANCELLED, DRAFT } from "../forms/definition/life-cycle.ts";
import { type PlainRecord, plainOf } from "../forms/plain.ts";
import { type Cell, formValuesOf, type Sheet, textOf } from "../forms/sheet.ts";
import { refOf } from "../records/select.ts";
import { readMany } from "../records/typed.ts";
import type { Decimal } from "../values/decimal.ts";
import { amountInWords } from "../values/in-words.ts";
import { promptPay } from "./prompt-pay.ts";

export interface Printed {
  readonly label: string;
  readonly text: string;
  readonly field: Field;
  readonly value: unknown;
}

interface Letterhead {
  readonly name: string;
  readonly lines: readonly string[];
  readonly logo?: { readonly content: Uint8Array; readonly mediaType: string };
  readonly promptPay: string;
}

/** A document as it is printed, in words, for any format to lay out. */
export interface Printout {
  readonly title: string;
  readonly key: string;
  /** Original or copy, and draft or cancelled. */
  readonly marks: readonly string[];
  readonly company: Letterhead;
  readonly party?: { readonly label: string; readonly lines: readonly string[] };
  readonly facts: readonly Printed[];
  readonly columns: readonly Omit<Printed, "text" | "value">[];
  readonly rows: readonly (readonly Printed[])[];
  readonly totals: readonly Printed[];
  readonly words?: string;
  readonly notes: readonly string[];
  readonly qr?: { readonly text: string; readonly caption: string };
  readonly signatures: readonly string[];
  /** For templates, and to attach. */
  readonly sheet: Sheet;
  readonly data: PlainRecord;
}

export async function letterheadOf(context: Context): Promise<Letterhead> {
  const [own] = await readMany(elevated(context), settings);
  const logo = own?.logo ? await readFile(context, own.logo) : undefined;
  const taxId = own?.taxId && `${labelOf(context.t, settings, "head", "taxId")} ${own.taxId}`;
  return {
    name: own?.name ?? "",
    lines: [...(own?.address.split("\n") ?? []), taxId ?? ""].filter(Boolean),
    logo,
    promptPay: own?.promptPay ?? "",
  };
}

export function printedText(
  { t, formats }: Context,
  { definition }: Sheet,
  cell: Cell,
  withName = false,
): string {
  const { field, value, name } = cell;
  const choice = choicesOf(cell)?.find((choice) => choice.value === value);
  if (field.withheld || value === null || value === false) return "";
  if (field.lookup && withName) return `${(value as Ref).code} ${(value as Ref).name}`.trim();
  if (field.files) return String(Object(value).name);
  return value === true
    ? t("field.yes")
    : choice
      ? choiceLabelOf(t, definition, name, choice)
      : textOf(cell, formats);
}

/** What a layout leaves unsaid follows from the definition: every head field that has a value, the lines, and the totals. */
export function printoutOf(
  context: Context,
  sheet: Sheet,
  company: Letterhead,
  options: PrintOptions,
  mark: string,
): Printout {
  const { t, formats, language } = context;
  const { definition, head, stored } = sheet;
  const printed = (scope: "head" | "lines", cell: Cell): Printed => ({
    label: labelOf(t, definition, scope, cell.name),
    text: printedText(context, sheet, cell, scope === "head"),
    field: cell.field,
    value: cell.value,
  });
  const isShown = (field?: Field): boolean =>
    !!field && field.hidden !== true && field.control !== "password";
  const inHead = (names: readonly string[]): Printed[] =>
    names.flatMap((name) =>
      [head.cells.get(name) ?? []]
        .flat()
        .filter(({ field }) => isShown(field))
        .map((cell) => printed("head", cell)),
    );
  const totalNames = options.totals ?? definition.layout.totals ?? [];
  const added = Object.keys(definition.fields).filter((name) => definition.fields[name]?.isAdded);
  const factNames = new Set([
    ...(options.facts ?? Object.keys(definition.fields).filter((name) => !totalNames.includes(name))),
    ...added,
  ]);
  const columnNames = Object.keys(definition.lines).filter(
    (name) =>
      isShown(definition.lines[name]) &&
      ((options.columns?.includes(name) ?? true) || definition.lines[name]?.isAdded),
  );
  // A column of nothing but blanks and zero rates only takes room.
  const isUsed = (name: string): boolean =>
    sheet.lines.some(({ cells }) => {
      const cell = cells.get(name);
      return (
        !!cell &&
        cell.value !== null &&
        !(cell.field.type.name === "percent" && (cell.value as Decimal).eq(0))
      );
    });
  const used = columnNames.filter(isUsed);
  const amount =
    options.amount && !definition.fields[options.amount]?.withheld
      ? (formValuesOf(sheet)[options.amount] as Decimal)
      : undefined;
  const isLive = stored?.state !== DRAFT && stored?.state !== CANCELLED;
  const payment = options.promptPay && amount && isLive ? promptPay(company.promptPay, amount) : undefined;
  const own = options.table?.map((cells) =>
    cells.map(({ label, field, value }) => ({
      label: t(label),
      field,
      value,
      text: field.type.format(value, formats),
    })),
  );
  const rows =
    own ??
    sheet.lines.map(({ cells }) =>
      used.flatMap((name) => [cells.get(name) ?? []].flat().map((cell) => printed("lines", cell))),
    );
  return {
    title: options.title ? t(options.title) : singularOf(t, definition),
    key: refOf(sheet).code,
    marks: [t(mark), ...(isLive ? [] : [stateLabelOf(t, stored?.state ?? "")])],
    company,
    party: options.party && {
      label: t(options.party.label),
      lines: options.party.lines.flatMap((line) => line.split("\n")).filter(Boolean),
    },
    facts: inHead([...factNames]).filter(({ text }) => text !== ""),
    columns: rows[0] ?? [],
    rows,
    totals: inHead(totalNames),
    words: amount && amountInWords(amount, language),
    notes: (options.notes ?? []).filter(Boolean),
    qr: payment
      ? { text: payment, caption: t("print.promptPay") }
      : options.qr
        ? { text: options.qr, caption: "" }
        : undefined,
    signatures: (options.signatures ?? []).map((label) => t(label)),
    sheet,
    data: plainOf(sheet, formats),
  };
}
