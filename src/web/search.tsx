import { withQuery } from "../../views/links.ts";
import { SearchDialog, SearchResults } from "../../views/search.tsx";
import { authorize } from "../access/rights.ts";
import { splitPath } from "../forms/definition.ts";
import { TEMPLATE_KEY } from "../forms/protocol.ts";
import { refusal } from "../forms/refusal.ts";
import { blankRow } from "../forms/sheet.ts";
import { RecordFinder, targetOf } from "../records/finder.ts";
import { pages } from "./pages.ts";
import { definitionNamed, queryOf, wholeNumber } from "./parameters.ts";
import type { Site } from "./site.tsx";

const PAGE_SIZE = 10;

/** A lookup's search dialog or, once that is open and asks for a `page`, just its results. */
export function searchRoutes(site: Site) {
  return pages(site).get("/f/:form/search/:field", async ({ context, params, request, path }) => {
    const definition = definitionNamed(site, params.form);
    authorize(context, definition, "view");
    const [scope, name] = splitPath(params.field);
    const cell = blankRow(definition, scope === "lines" ? TEMPLATE_KEY : undefined).cells.get(name);
    if (!cell?.field.lookup) throw refusal(404, "request.notFound");

    const { q: text = "", page: asked } = queryOf(request);
    const page = wholeNumber(asked) ?? 0;
    const found = await new RecordFinder(context).browse(cell, text.trim(), page * PAGE_SIZE, PAGE_SIZE + 1);
    const View = asked === undefined ? SearchDialog : SearchResults;
    return (
      <View
        target={targetOf(cell)}
        text={text}
        rows={found.slice(0, PAGE_SIZE)}
        source={withQuery(path, { page: 0 })}
        previous={page > 0 ? withQuery(path, { q: text, page: page - 1 }) : undefined}
        next={found.length > PAGE_SIZE ? withQuery(path, { q: text, page: page + 1 }) : undefined}
      />
    );
  });
}
