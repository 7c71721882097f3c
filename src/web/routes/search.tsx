import { SearchDialog, SearchResults } from "../../../views/search.tsx";
import { definitionFor } from "../../access/tailoring.ts";
import { assumePosted } from "../../forms/change.ts";
import { splitPath } from "../../forms/definition/definition.ts";
import { refusal } from "../../forms/refusal.ts";
import { withQuery } from "../../forms/urls.ts";
import { browse, targetOf } from "../../records/finder.ts";
import { enteringOf } from "../../records/read.ts";
import { pages } from "../pages.ts";
import { queryOf, wholeNumber } from "../parameters.ts";
import { postedBody, postedSheet } from "../posted.ts";
import type { Site } from "../site.tsx";

const PAGE_SIZE = 10;

/**
 * A lookup's search dialog or, once that is open and asks for a `page`, just its results.
 * The body has the lookup's own row, and the rest of the form if listeners need it.
 */
export function searchRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/search/:field",
    async ({ context, params, request, path, body }) => {
      const entering = enteringOf(context, postedSheet(site, context, params.form, body));
      const { q: text = "", page: asked, line } = queryOf(request);
      const row = (await assumePosted(entering, body)).get(line);
      const cell = row?.cells.get(splitPath(params.field)[1]);
      if (!row || !cell?.field.lookup) throw refusal(404, "request.notFound");

      const page = wholeNumber(asked) ?? 0;
      const { rows, hasMore } = await browse({ entering, row, cell }, text.trim(), page, PAGE_SIZE);
      const props = {
        target: definitionFor(context, targetOf(cell)),
        multiple: cell.field.lookup.multiple,
        rows,
        source: withQuery(path, { line, page: 0 }),
        previous: page > 0 ? withQuery(path, { line, q: text, page: page - 1 }) : undefined,
        next: hasMore ? withQuery(path, { line, q: text, page: page + 1 }) : undefined,
      };
      return asked === undefined ? (
        <SearchDialog {...props} text={text} body={body} />
      ) : (
        <SearchResults {...props} />
      );
    },
    { body: postedBody },
  );
}
