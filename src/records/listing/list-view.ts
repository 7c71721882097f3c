import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { monthType } from "../../values/month.ts";
import { filterOn, inMonth } from "./filters.ts";
import { defaultSortOf, type ListQuery } from "./list.ts";

export const STATE = "state";
export const ALL_MONTHS = "all";
const FILTER = "f.";

/** How a user is looking at a list. It is all in the address, so a saved view is just that. */
export interface ListView {
  readonly q: string;
  readonly sort: string;
  readonly columns: readonly string[];
  readonly filters: Readonly<Record<string, string>>;
  /** What was chosen, if anything: a month, or `all`. */
  readonly month?: string;
}

export function availableColumns({ fields, kind }: Definition): string[] {
  const shown = Object.keys(fields).filter(
    (name) => fields[name]?.hidden !== true && fields[name]?.control !== "password",
  );
  return kind === "document" ? [...shown, STATE] : shown;
}

export function defaultColumns(definition: Definition): string[] {
  const available = availableColumns(definition);
  const declared = definition.list.columns ?? available.filter((name) => name !== STATE).slice(0, 6);
  const added = available
    .filter((name) => definition.fields[name]?.customKey && !definition.fields[name].files)
    .slice(0, 3);
  return [...new Set([...declared, ...added, STATE])].filter((name) => available.includes(name));
}

export function listViewOf(
  context: Context,
  definition: Definition,
  query: Partial<Record<string, string>>,
): ListView {
  const available = availableColumns(definition);
  const chosen = String(query.columns ?? context.user.preferences[`columns.${definition.name}`] ?? "")
    .split(",")
    .filter((name) => available.includes(name));
  const filters = Object.entries(query).flatMap(([name, text]) =>
    name.startsWith(FILTER) && text ? [[name.slice(FILTER.length), text]] : [],
  );
  const isMonth = query.month === ALL_MONTHS || !monthType.decode(query.month ?? "").problem;
  return {
    q: query.q ?? "",
    sort: query.sort || defaultSortOf(definition),
    columns: chosen.length > 0 ? [...new Set(chosen)] : defaultColumns(definition),
    filters: Object.fromEntries(filters),
    month: isMonth ? query.month : undefined,
  };
}

export function parametersOf({
  q,
  sort,
  columns,
  filters,
  month,
}: ListView): Record<string, string | undefined> {
  const named = Object.entries(filters).map(([name, text]) => [FILTER + name, text]);
  return { q, sort, month, columns: columns.join(), ...Object.fromEntries(named) };
}

/** The working month, unless another is chosen. Someone who searches, or filters by date, means every month. */
export function monthShown(
  { formats }: Context,
  { date }: Definition,
  { q, filters, month }: ListView,
): string | undefined {
  if (!date || month === ALL_MONTHS || q.trim() !== "" || filters[date]) return undefined;
  return month ?? formats.workingDate.slice(0, 7);
}

export function listQueryOf(context: Context, definition: Definition, view: ListView): ListQuery {
  const month = monthShown(context, definition, view);
  const filters = Object.entries(view.filters).flatMap(([name, text]) =>
    filterOn(context, definition, name, text),
  );
  return { q: view.q, sort: view.sort, where: [...(month ? inMonth(definition, month) : []), ...filters] };
}

/** By name, each as a query string. */
export function savedViewsOf({ user }: Context, definition: Definition): Record<string, string> {
  return Object(user.preferences[`views.${definition.name}`]);
}

/** What search dialogs and the search pane show. */
export function searchColumns(definition: Definition): string[] {
  const chosen = definition.list.pane?.filter((name) => availableColumns(definition).includes(name));
  if (chosen?.length) return chosen;
  return defaultColumns(definition)
    .filter((name) => name !== STATE)
    .slice(0, 3);
}
