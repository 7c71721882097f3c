import type { VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import { pluralOf, stateLabelOf } from "../../src/forms/definition/labels.ts";
import { statesOf } from "../../src/forms/definition/life-cycle.ts";
import { listUrl, recordUrl } from "../../src/forms/urls.ts";
import { isFilterable } from "../../src/records/listing/filters.ts";
import { availableColumns, STATE, savedViewsOf } from "../../src/records/listing/list-view.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { MoreMenu } from "../kit/more-menu.tsx";
import { Picker } from "../kit/picker.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { columnLabelOf, LIST_ID, type Listing, ListResults, type ResultsProps } from "./results.tsx";

/** Apart from import, these act on the ticked rows or, with none ticked, on all that the list has found. */
const BULK = {
  print: { right: "print", icon: "printer", keys: "Ctrl+P", path: "print" },
  export: { right: "export", icon: "download", keys: "Alt+E", path: "export" },
  import: { right: "import", icon: "upload", keys: "Alt+I", path: "import" },
  massDelete: { right: "delete", icon: "trash-2", keys: "Alt+Delete", path: "mass-delete" },
} as const;

function Filters({ definition, view }: Listing): VNode {
  const t = useT();
  const names = [...new Set([...view.columns, ...Object.keys(view.filters)])].filter(
    (name) => name === STATE || isFilterable(definition.fields[name]),
  );
  return (
    <div id="filters" class="filters" hidden={Object.keys(view.filters).length === 0}>
      {names.map((name) => (
        <div class="field">
          <label for={`filter-${name}`}>{columnLabelOf(t, definition, name)}</label>
          <div class="control">
            {name === STATE ? (
              <select id={`filter-${name}`} name={`f.${name}`} data-narrows>
                {["", ...statesOf(definition)].map((state) => (
                  <option value={state} selected={state === view.filters[name]}>
                    {state && stateLabelOf(t, state)}
                  </option>
                ))}
              </select>
            ) : (
              <input
                id={`filter-${name}`}
                type="text"
                name={`f.${name}`}
                value={view.filters[name]}
                autocomplete="off"
                data-narrows
              />
            )}
          </div>
        </div>
      ))}
      <span class="hint">{t("list.filterHint")}</span>
    </div>
  );
}

export function ListScreen(props: ResultsProps): VNode {
  const { definition, view } = props;
  const context = useSignedIn();
  const { t } = context;
  const [title, url] = [pluralOf(t, definition), listUrl(definition)];
  const views = (
    <nav class="row" aria-label={t("list.views")}>
      {Object.entries(savedViewsOf(context, definition)).map(([name, query]) => (
        <Button variant="quiet" icon="bookmark" href={`${url}?${query}`}>
          {name}
        </Button>
      ))}
    </nav>
  );
  const toolbar = (
    <>
      {may(context, definition, "add") && (
        <Button
          id="tool-new"
          variant="primary"
          icon="plus"
          keys="Alt+N"
          after={[{ tab: recordUrl(definition, "new") }]}
          data-name="new"
        >
          {t("do.new")}
        </Button>
      )}
      <Button id="tool-filter" icon="funnel" keys="Alt+F" after={[{ show: "filters" }, { focus: "filters" }]}>
        {t("list.filters")}
      </Button>
      <Button
        id="tool-arrange"
        icon="columns-3"
        keys="Alt+V"
        after={[{ open: `${url}/arrange`, withAddress: true }]}
      >
        {t("list.arrange")}
      </Button>
      {Object.entries(BULK).map(
        ([name, { right, icon, keys, path }]) =>
          may(context, definition, right) && (
            <Button
              id={`tool-${name}`}
              icon={icon}
              keys={keys}
              after={[
                name === "import" ? { tab: `${url}/${path}` } : { open: `${url}/${path}`, withAddress: true },
              ]}
            >
              {t(`do.${name}`)}
            </Button>
          ),
      )}
      <MoreMenu id="toolbar-more">
        <Button id="tool-deleted" variant="quiet" icon="history" keys="Alt+H" href={`${url}/deleted`}>
          {t("history.deleted", { label: title.toLowerCase() })}
        </Button>
      </MoreMenu>
    </>
  );
  return (
    <Screen title={title} heading={views} toolbar={toolbar}>
      <Picker
        id={LIST_ID}
        label={t("list.search", { label: title.toLowerCase() })}
        text={view.q}
        live={definition.storedAs}
      >
        <Filters {...props} />
        <ListResults {...props} />
      </Picker>
    </Screen>
  );
}

/** Chooses the columns, and saves or removes views. */
export function ArrangeDialog({ definition, view, query }: Listing & { query: string }): VNode {
  const context = useSignedIn();
  const { t } = context;
  const url = listUrl(definition);
  return (
    <Dialog id="arrange" title={t("list.arrange")}>
      <form class="region" hx-post={`${url}/arrange?${query}`} hx-swap="none">
        <fieldset class="group">
          <legend>{t("list.columns")}</legend>
          <div class="radios columns-3">
            {[...new Set([...view.columns, ...availableColumns(definition)])].map((name) => (
              <label class="tick">
                <input type="checkbox" name="column" value={name} checked={view.columns.includes(name)} />
                {columnLabelOf(t, definition, name)}
              </label>
            ))}
          </div>
        </fieldset>
        <div class="field">
          <label for="view-name">{t("list.viewName")}</label>
          <div class="control">
            <input id="view-name" type="text" name="name" maxLength={60} autocomplete="off" />
          </div>
        </div>
        <div class="row">
          {Object.keys(savedViewsOf(context, definition)).map((name) => (
            <Button variant="quiet" icon="trash-2" call={`${url}/views/remove`} params={{ name }}>
              {t("template.remove", { name })}
            </Button>
          ))}
          <Button id="arrange-apply" class="toolbar-end" variant="primary" keys="Ctrl+S" native>
            {t("action.apply")}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
