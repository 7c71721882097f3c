import { sql } from "kysely";
import { authorize } from "../access/rights.ts";
import { type Notification, notifying, notifyingOf } from "../db/notifications.ts";
import { folded, startsWith } from "../db/ordering.ts";
import { run } from "../db/statements.ts";
import { sendAhead } from "../db/transaction.ts";
import { linesIn } from "../forms/changes.ts";
import { type Context, shared } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { type PlainRecord, snapshotOf } from "../forms/plain.ts";
import { refusal } from "../forms/refusal.ts";
import type { Sheet } from "../forms/sheet.ts";
import { isStorable } from "../values/text.ts";
import { type Columns, headFrom, lineFrom, type Query, refOf } from "./select.ts";

/** One thing that was done to a record, with the whole record as it was afterwards. */
export interface Happening {
  readonly id: number;
  readonly recordId: number;
  readonly version: number;
  readonly action: string;
  readonly key: string;
  readonly user: string;
  readonly at: Date;
  readonly content: PlainRecord;
}

const REMEMBER = `insert into daybook_history (company_id, definition, record_id, version, action, key, user_name, content)
  values ($1, $2, $3, $4, $5, $6, $7, $8) returning ${notifyingOf(9)}`;

export async function remember(
  context: Context,
  sheet: Sheet,
  action: string,
  extra: object = {},
): Promise<void> {
  const { db, company, batch } = context;
  const definition = sheet.definition.storedAs;
  const content = { ...snapshotOf(sheet, context.formats), ...extra };
  const row = {
    company_id: company.id,
    definition,
    record_id: sheet.stored?.id,
    version: sheet.stored?.version,
    action,
    key: refOf(sheet).code,
    user_name: context.user.name,
  };
  const news: Notification = { signal: "records", company: company.id, definition };
  if (!batch) {
    await sendAhead(
      db,
      run(db, REMEMBER, ...Object.values(row), JSON.stringify(content), JSON.stringify(news)),
    );
    return;
  }
  shared(context, `news of ${definition}`, () =>
    batch.atEnd.push(() => sql`select ${notifying(news)}`.execute(db)),
  );
  await batch.insert("daybook_history", [{ ...row, content }]);
}

async function happenings(
  context: Context,
  definition: Definition,
  narrow: (query: Query) => Query,
): Promise<Happening[]> {
  authorize(context, definition, "view");
  const query = context.db
    .selectFrom("daybook_history")
    .select(["id", "record_id as recordId", "version", "action", "key", "user_name as user", "at", "content"])
    .where((where) => where.and({ company_id: context.company.id, definition: definition.storedAs }))
    .orderBy("id", "desc");
  return (await narrow(query).execute()) as unknown as Happening[];
}

/** Latest first. `before` is a happening's id, for the page that follows it. */
export function historyOf(
  context: Context,
  definition: Definition,
  id: number,
  limit: number,
  before?: number,
): Promise<Happening[]> {
  return happenings(context, definition, (query) =>
    query
      .where("record_id", "=", id)
      .$if(before !== undefined, (older) => older.where("id", "<", before))
      .limit(limit),
  );
}

/** What explains a gap in the numbers. */
export function deletionsOf(
  context: Context,
  definition: Definition,
  prefix: string,
  limit: number,
): Promise<Happening[]> {
  const matches = startsWith(folded(sql`key`), isStorable(prefix) ? prefix : "\uffff");
  return happenings(context, definition, (query) =>
    query.where("action", "=", sql.lit("delete")).where(matches).limit(limit),
  );
}

export async function versionOf(
  context: Context,
  definition: Definition,
  id: number,
  version: number,
): Promise<Happening> {
  const [found] = await happenings(context, definition, (query) =>
    query.where("record_id", "=", id).where(sql`version::bigint`, "=", version).limit(1),
  );
  if (!found) throw refusal(404, "history.noVersion", { version });
  return found;
}

/** A version as a sheet. Its lookups show the codes that they had then. */
export function sheetOfVersion(definition: Definition, { content }: Happening): Sheet {
  const asColumns = (plain: PlainRecord, fields: Definition["fields"]): Columns => {
    const codes = Object.keys(fields).filter((name) => fields[name]?.lookup && plain[name]);
    return {
      ...plain,
      ...Object.fromEntries(
        codes.flatMap((name) => [
          [name, 0],
          [`${name}_code`, plain[name]],
        ]),
      ),
    } as Columns;
  };
  const sheet = headFrom(definition, asColumns(content, definition.fields));
  sheet.lines = linesIn(content).map((line) => lineFrom(definition, asColumns(line, definition.lines)));
  return sheet;
}
