import { Steps } from "../../views/kit/run.tsx";
import { listUrl } from "../../views/links.ts";
import { type ListProps, ListResults, ListScreen } from "../../views/list.tsx";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { defaultSortOf, listSheets } from "../records/list.ts";
import { idOfSingle } from "../records/save.ts";
import { pages } from "./pages.ts";
import { definitionNamed, queryOf } from "./parameters.ts";
import { recordScreen } from "./record.tsx";
import type { Site } from "./site.tsx";

const PAGE_SIZE = 25;

async function listProps(context: Context, definition: Definition, request: Request): Promise<ListProps> {
  const { q = "", sort = defaultSortOf(definition), after } = queryOf(request);
  return {
    definition,
    q,
    sort,
    page: await listSheets(context, definition, { q, sort, after, limit: PAGE_SIZE }),
  };
}

export function listRoutes(site: Site) {
  return pages(site)
    .get("/m/:module", async ({ context, params, request }) => {
      const definition = definitionNamed(site, params.module);
      if (definition.kind === "single")
        return recordScreen(context, definition, await idOfSingle(context, definition));
      return <ListScreen {...(await listProps(context, definition, request))} />;
    })
    .get("/m/:module/rows", async ({ context, params, request }) => {
      const definition = definitionNamed(site, params.module);
      return (
        <>
          <ListResults {...(await listProps(context, definition, request))} />
          <Steps steps={[{ relocate: listUrl(definition, queryOf(request)) }]} />
        </>
      );
    });
}
