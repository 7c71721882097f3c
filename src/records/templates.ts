import { authorize } from "../access/rights.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context } from "../forms/context.ts";
import { form } from "../forms/definition/declare.ts";
import { type Definition, fieldsIn, type Scope } from "../forms/definition/definition.ts";
import type { Ref } from "../forms/definition/field.ts";
import { text } from "../forms/definition/fields.ts";
import type { PlainRow } from "../forms/plain.ts";
import { refusal } from "../forms/refusal.ts";
import type { Row, Sheet } from "../forms/sheet.ts";
import { betweenHooks } from "./changing.ts";
import { copiedCells } from "./copy.ts";
import { enteringOf } from "./read.ts";
import { headColumn, rowsIn } from "./select.ts";

interface Content {
  readonly head: PlainRow;
  readonly lines: readonly PlainRow[];
}

/** Asks for the name of a template or of a saved view. */
export const naming = form("naming", {
  access: "everyone",
  fields: { name: text({ required: true, maxLength: 60 }) },
  layout: { columns: 1 },
});

const scopeOf = ({ company }: Context, { storedAs }: Definition) => ({
  company_id: company.id,
  definition: storedAs,
});

/** Keeps what is on a form, without its date, to start others from. It replaces a template of the same name. */
export function saveTemplate(outer: Context, sheet: Sheet, name: string): Promise<void> {
  const { definition } = sheet;
  authorize(outer, definition, "add");
  // Lookups are kept by id, so that a template outlasts a rename.
  const plainOf = (row: Row): PlainRow =>
    Object.fromEntries(
      copiedCells(row)
        .filter((cell) => cell.value !== null && !(row === sheet.head && cell.name === definition.date))
        .map(({ name, field, value }) => [
          name,
          field.lookup ? (value as Ref).id : field.type.encode(value, outer.formats),
        ]),
    );
  return inTransaction(outer, (context) =>
    betweenHooks(enteringOf(context, sheet), "template", () => {
      const content = JSON.stringify({
        head: plainOf(sheet.head),
        lines: sheet.lines.map(plainOf),
      } satisfies Content);
      return context.db
        .insertInto("daybook_template")
        .values({ ...scopeOf(context, definition), name, content })
        .onConflict((conflict) =>
          conflict.columns(["company_id", "definition", "name"]).doUpdateSet({ content }),
        )
        .execute();
    }),
  );
}

export function templatesOf(
  context: Context,
  definition: Definition,
): Promise<{ id: number; name: string }[]> {
  authorize(context, definition, "add");
  return context.db
    .selectFrom("daybook_template")
    .select(["id", "name"])
    .where((where) => where.and(scopeOf(context, definition)))
    .orderBy("name")
    .execute();
}

export async function removeTemplate(context: Context, definition: Definition, id: number): Promise<void> {
  authorize(context, definition, "delete");
  await context.db
    .deleteFrom("daybook_template")
    .where((where) => where.and({ ...scopeOf(context, definition), id }))
    .execute();
}

/** Drops what the definition no longer has, and gives lookups their present codes. */
async function upToDate(
  context: Context,
  definition: Definition,
  scope: Scope,
  rows: readonly PlainRow[],
): Promise<PlainRow[]> {
  const current = rows.map((): PlainRow => ({}));
  for (const [name, { lookup }] of Object.entries(fieldsIn(definition, scope))) {
    const ids = rows.flatMap((row) => row[name] ?? []);
    const found =
      lookup && ids.length > 0
        ? await rowsIn(context, lookup.target)
            .select(["t.id", headColumn(lookup.target, lookup.target.key ?? "").as("code")])
            .where("t.id", "in", ids)
            .execute()
        : [];
    const codes = new Map(found.map(({ id, code }) => [id, String(code)]));
    for (const [index, row] of rows.entries()) {
      if (row[name] !== undefined)
        Object.assign(current[index] ?? {}, { [name]: lookup ? (codes.get(row[name]) ?? null) : row[name] });
    }
  }
  return current;
}

/** A template's values, as `open` takes them. */
export async function templateValues(context: Context, definition: Definition, id: number): Promise<object> {
  authorize(context, definition, "add");
  const row = await context.db
    .selectFrom("daybook_template")
    .select("content")
    .where((where) => where.and({ ...scopeOf(context, definition), id }))
    .executeTakeFirst();
  if (!row) throw refusal(404, "record.notFound");
  const { head, lines }: Content = row.content;
  return {
    ...(await upToDate(context, definition, "head", [head]))[0],
    lines: await upToDate(context, definition, "lines", lines),
  };
}
