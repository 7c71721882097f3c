import { isInMenu, may } from "../access/rights.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { Ref } from "../forms/definition/field.ts";
import { singularOf } from "../forms/definition/labels.ts";
import { recordUrl } from "../forms/urls.ts";
import { listSheets } from "../records/listing/list.ts";
import { refOf } from "../records/select.ts";
import { menuOf } from "./navigation.ts";
import type { SpotlightProvider, SpotlightResult } from "./parts.ts";

const MOST = 6;

function matching(results: readonly SpotlightResult[], text: string): SpotlightResult[] {
  const words = text.toLowerCase().split(/\s+/);
  return results
    .filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)))
    .slice(0, MOST);
}

function listed(context: Context): Definition[] {
  return context.application.stored.filter(
    (definition) => definition.kind !== "single" && isInMenu(context, definition),
  );
}

const menus: SpotlightProvider = {
  name: "menus",
  label: "app.menu",
  search: (context, text) =>
    matching(
      menuOf(context).flatMap(({ label: detail, entries }) =>
        entries.map(({ label, href, icon }) => ({ title: label, detail, icon, steps: [{ tab: href }] })),
      ),
      text,
    ),
};

const actions: SpotlightProvider = {
  name: "actions",
  label: "spotlight.actions",
  search(context, text) {
    const { t } = context;
    const adding = listed(context)
      .filter((definition) => may(context, definition, "add"))
      .map((definition) => ({
        title: t("record.new", { label: singularOf(t, definition).toLowerCase() }),
        icon: "plus",
        steps: [{ tab: recordUrl(definition, "new") }],
      }));
    const personal = [
      { title: t("workingDate.title"), icon: "calendar", steps: [{ open: "/working-date" }] },
      { title: t("language.title"), icon: "languages", steps: [{ open: "/language" }] },
      { title: t("password.title"), icon: "key-round", steps: [{ open: "/password" }] },
      { title: t("company.switch"), icon: "building", steps: [{ tab: "/companies" }] },
    ];
    return matching([...adding, ...personal], text);
  },
};

const records: SpotlightProvider = {
  name: "records",
  label: "spotlight.records",
  async search(context, q) {
    if (q.length < 2) return [];
    const pages = await Promise.all(
      listed(context)
        .filter(({ access }) => !access)
        .map((definition) => listSheets(context, definition, { q, limit: 3 })),
    );
    return pages.flatMap(({ items }) =>
      items.map((sheet) => {
        const { definition, head } = sheet;
        const { id, code, name } = refOf(sheet);
        const party = [...head.cells.values()].find(
          ({ field, value }) => field.lookup && !field.withheld && value,
        )?.value as Ref | undefined;
        return {
          title: `${code} ${name || party?.name || ""}`.trim(),
          detail: singularOf(context.t, definition),
          icon: definition.icon,
          steps: [{ tab: recordUrl(definition, id) }],
        };
      }),
    );
  },
};

export const standardProviders = [menus, actions, records];
