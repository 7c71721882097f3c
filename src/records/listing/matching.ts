import { type RawBuilder, sql } from "kysely";
import { contains } from "../../db/ordering.ts";
import type { Context } from "../../forms/context.ts";
import { type Definition, getField, searchedNamesOf } from "../../forms/definition/definition.ts";
import { isStorable } from "../../values/text.ts";
import { headColumn, rowsIn } from "../select.ts";
import { isFilterable } from "./filters.ts";

const [MOST_WORDS, MOST_IDS] = [20, 200];

type Condition = RawBuilder<boolean>;

const inText = (definition: Definition, name: string, word: string): Condition =>
  contains(sql`${headColumn(definition, name)}::text`, word);
const either = (conditions: readonly Condition[]): Condition =>
  sql`(${sql.join([sql`false`, ...conditions], sql` or `)})`;

/** A lookup's records are found first. Only by knowing how many there are can the planner choose the right index. */
async function inField(
  context: Context,
  definition: Definition,
  name: string,
  word: string,
): Promise<Condition> {
  const target = getField(definition, "head", name).lookup?.target;
  if (!target) return inText(definition, name, word);
  const shown = [target.key, target.title].flatMap((part) => (part ? inText(target, part, word) : []));
  const query = rowsIn(context, target).select("t.id").where(either(shown));
  const ids = (await query.limit(MOST_IDS).execute()).map(({ id }) => id);
  if (ids.length === 0) return sql`false`;
  return sql`${headColumn(definition, name)} = any(${ids.length < MOST_IDS ? sql`${ids}::bigint[]` : sql`array${query}`})`;
}

/** That every word occurs in one of the searched fields. */
export async function matching(context: Context, definition: Definition, text: string): Promise<Condition> {
  if (!isStorable(text)) return sql`false`;
  const names = searchedNamesOf(definition).filter((name) => isFilterable(definition.fields[name]));
  const conditions: Condition[] = [sql`true`];
  for (const word of text.split(/\s+/).filter(Boolean).slice(0, MOST_WORDS))
    conditions.push(either(await Promise.all(names.map((name) => inField(context, definition, name, word)))));
  return sql`${sql.join(conditions, sql` and `)}`;
}
