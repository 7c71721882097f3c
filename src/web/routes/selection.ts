import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import type { ListQuery } from "../../records/listing/list.ts";
import { listQueryOf, listViewOf } from "../../records/listing/list-view.ts";
import { recordId } from "../parameters.ts";

/** The records that a list's address means: the ticked ones, or else all that its search and filters find. */
export function selectionIn(
  context: Context,
  definition: Definition,
  query: Partial<Record<string, string>>,
): ListQuery {
  const view = listViewOf(context, definition, query);
  return query.ids
    ? { sort: view.sort, ids: query.ids.split(",").map(recordId) }
    : listQueryOf(context, definition, view);
}
