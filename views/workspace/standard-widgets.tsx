import type { VNode } from "preact";
import { ADMIN } from "../../src/access/companies.ts";
import { isInMenu, may } from "../../src/access/rights.ts";
import type { Context } from "../../src/forms/context.ts";
import { form } from "../../src/forms/definition/declare.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { select, text } from "../../src/forms/definition/fields.ts";
import { singularOf } from "../../src/forms/definition/labels.ts";
import { isLink, recordUrl } from "../../src/forms/urls.ts";
import { latestOf, type Touched } from "../../src/records/listing/latest.ts";
import type { Widget } from "../../src/workspace/parts.ts";
import { Button } from "../kit/button.tsx";
import { instantText } from "../kit/instant.ts";
import { Link } from "../kit/link.tsx";
import { StateBadge } from "../record/screen.tsx";

function documentsOf(context: Context): Definition[] {
  return context.application.stored.filter(
    (definition) => definition.kind === "document" && isInMenu(context, definition),
  );
}

function touchedList(context: Context, touched: readonly Touched[], empty: string): VNode {
  if (touched.length === 0) return <p class="empty">{context.t(empty)}</p>;
  return (
    <ul class="items">
      {touched.map(({ definition, id, key, state, at }) => (
        <li>
          <Link href={recordUrl(definition, id)}>{`${singularOf(context.t, definition)} ${key ?? ""}`}</Link>
          <span class="muted toolbar-end">{instantText(context, at)}</span>
          <StateBadge state={state} />
        </li>
      ))}
    </ul>
  );
}

function starters(context: Context): VNode {
  const { t } = context;
  const addable = documentsOf(context).filter((definition) => may(context, definition, "add"));
  if (addable.length === 0) return <p class="empty">{t("home.nothingToStart")}</p>;
  return (
    <ul class="items">
      {addable.map((definition) => (
        <li>
          <Link href={recordUrl(definition, "new")}>
            {t("record.new", { label: singularOf(t, definition).toLowerCase() })}
          </Link>
        </li>
      ))}
    </ul>
  );
}

const link: Widget = {
  name: "link",
  label: "Link",
  description: "A tile that leads to a screen or a website",
  icon: "link",
  size: { width: 3, height: 1 },
  settings: form("linkWidget", {
    fields: {
      text: text({ required: true, maxLength: 60 }),
      href: text({ required: true, label: "Address", validate: (href) => !isLink(href) && "home.badLink" }),
    },
    layout: { columns: 1 },
  }),
  view: ({ t }, { text, href = "" }) =>
    isLink(href) ? <Link href={href}>{text}</Link> : <p class="muted">{t("home.unset")}</p>,
};

const service: Widget = {
  name: "service",
  label: "Service",
  description: "Whether a service is running, with start, stop and restart",
  icon: "activity",
  size: { width: 6, height: 1 },
  isDefault: true,
  needs: { name: "service", access: "admin" },
  settings: form("serviceWidget", {
    fields: {
      service: select(
        (_, { application }) =>
          Object.fromEntries(
            [...application.parts.services.values()].map(({ name, label }) => [name, label]),
          ),
        { required: true },
      ),
    },
    layout: { columns: 1 },
  }),
  async view(context, { service: name = "worker" }) {
    const { t, application, user } = context;
    const service = application.parts.services.get(name);
    if (!service) return <p class="muted">{t("home.unset")}</p>;
    const { isRunning, detail } = await service.status(context);
    return (
      <div class="row" data-polls>
        <strong>{t(service.label)}</strong>
        <span class={`badge ${isRunning ? "state-posted" : "state-cancelled"}`}>
          {t(isRunning ? "service.running" : "service.stopped")}
        </span>
        {user.name === ADMIN &&
          [isRunning ? "stop" : "start", "restart"].map((order) => (
            <Button slim call={`/services/${name}/${order}`} after={[{ emit: "refreshWidget" }]}>
              {t(`service.${order}`)}
            </Button>
          ))}
        <span class="muted">{detail}</span>
      </div>
    );
  },
};

export const standardWidgets: readonly Widget[] = [
  {
    name: "recent",
    label: "Recent documents",
    description: "The documents that were added last",
    icon: "clock",
    size: { width: 5, height: 3 },
    isDefault: true,
    view: async (context) =>
      touchedList(context, await latestOf(context, documentsOf(context), false), "home.noDocuments"),
  },
  {
    name: "drafts",
    label: "My drafts",
    description: "The drafts that you have started",
    icon: "file-clock",
    size: { width: 4, height: 3 },
    isDefault: true,
    view: async (context) =>
      touchedList(context, await latestOf(context, documentsOf(context), true), "home.noDrafts"),
  },
  {
    name: "new",
    label: "Start something",
    description: "A button for each kind of document that you may add",
    icon: "plus",
    size: { width: 3, height: 3 },
    isDefault: true,
    view: starters,
  },
  link,
  service,
];
