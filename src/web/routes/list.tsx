import { Run, Steps } from "../../../views/kit/run.tsx";
import { ListResults, type ResultsProps, Totals } from "../../../views/list/results.tsx";
import { ArrangeDialog, ListScreen } from "../../../views/list/screen.tsx";
import { PaneResults, SearchPane } from "../../../views/record/search-pane.tsx";
import { setPreference } from "../../access/preferences.ts";
import type { Context } from "../../forms/context.ts";
import type { Definition } from "../../forms/definition/definition.ts";
import { Refusal, refusal } from "../../forms/refusal.ts";
import { isSummed } from "../../forms/totals.ts";
import { listUrl, withQuery } from "../../forms/urls.ts";
import { inWords } from "../../i18n/translate.ts";
import { listSheets, totalsOf } from "../../records/listing/list.ts";
import {
  defaultColumns,
  listQueryOf,
  listViewOf,
  parametersOf,
  savedViewsOf,
} from "../../records/listing/list-view.ts";
import { idOfSingle } from "../../records/save.ts";
import { isStorable } from "../../values/text.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { recordPages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { recordScreen } from "./record.tsx";

const PAGE_SIZE = 25;

async function resultsOf(context: Context, definition: Definition, request: Request): Promise<ResultsProps> {
  const query = queryOf(request);
  const view = listViewOf(context, definition, query);
  try {
    const page = await listSheets(context, definition, {
      ...listQueryOf(context, definition, view),
      after: query.after,
      limit: PAGE_SIZE,
    });
    return { definition, view, page, after: query.after };
  } catch (error) {
    // A filter is half typed most of the time, so its problem stands in the list's place.
    if (!(error instanceof Refusal) || error.status !== 422) throw error;
    const problem = inWords(context.t, error.problems);
    return { definition, view, problem, page: { items: [], next: null, previous: null } };
  }
}

export function listRoutes(site: Site) {
  return recordPages(site)
    .get("/m/:module", async ({ context, definition, request }) => {
      if (definition.kind === "single")
        return recordScreen(context, definition, await idOfSingle(context, definition), request);
      return <ListScreen {...(await resultsOf(context, definition, request))} />;
    })
    .get("/m/:module/rows", async ({ context, definition, request }) => {
      const { columns, ...query } = queryOf(request);
      const usual = listViewOf(context, definition, {}).columns.join();
      return (
        <>
          <ListResults {...(await resultsOf(context, definition, request))} />
          <Steps
            steps={[
              {
                relocate: listUrl(definition, { ...query, columns: columns === usual ? undefined : columns }),
              },
            ]}
          />
        </>
      );
    })
    .get("/m/:module/pane", async ({ context, definition, request }) => {
      const { rows, ...query } = queryOf(request);
      const View = rows ? PaneResults : SearchPane;
      const page = await listSheets(context, definition, {
        q: query.q,
        after: query.after,
        limit: PAGE_SIZE,
      });
      return <View definition={definition} q={query.q ?? ""} page={page} />;
    })
    .get("/m/:module/totals", async ({ context, definition, request }) => {
      const view = listViewOf(context, definition, queryOf(request));
      const summed = view.columns.filter((name) => isSummed(definition.fields[name]));
      return (
        <Totals
          definition={definition}
          view={view}
          {...(await totalsOf(context, definition, listQueryOf(context, definition, view), summed))}
        />
      );
    })
    .get("/m/:module/arrange", ({ context, definition, request }) => (
      <ArrangeDialog
        definition={definition}
        view={listViewOf(context, definition, queryOf(request))}
        query={new URL(request.url).search.slice(1)}
      />
    ))
    .post(
      "/m/:module/arrange",
      async ({ context, definition, request }) => {
        const body = await formBodyOf(request);
        const view = listViewOf(context, definition, {
          ...queryOf(request),
          columns: body.getAll("column").join(),
        });
        const [name, columns] = [body.get("name")?.trim().slice(0, 60), view.columns.join()];
        const query = withQuery("", parametersOf(view)).slice(1);
        if (name && !isStorable(name)) throw refusal(422, "text.characters");
        if (name)
          await setPreference(context, `views.${definition.name}`, {
            ...savedViewsOf(context, definition),
            [name]: query,
          });
        else
          await setPreference(
            context,
            `columns.${definition.name}`,
            columns === defaultColumns(definition).join() ? null : columns,
          );
        return <Run steps={[{ visit: `${listUrl(definition)}?${query}` }]} />;
      },
      unparsed,
    )
    .post(
      "/m/:module/views/remove",
      async ({ context, definition, request }) => {
        const name = (await formBodyOf(request)).get("name");
        const kept = Object.entries(savedViewsOf(context, definition)).filter(([other]) => other !== name);
        await setPreference(context, `views.${definition.name}`, Object.fromEntries(kept));
        return <Run steps={[{ visit: listUrl(definition) }]} />;
      },
      unparsed,
    );
}
