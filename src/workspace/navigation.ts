import { isInMenu, may } from "../access/rights.ts";
import type { Module } from "../app/application.ts";
import type { Context } from "../forms/context.ts";
import { pluralOf } from "../forms/definition/labels.ts";
import { listUrl } from "../forms/urls.ts";
import type { Wizard } from "./wizards.ts";

export interface MenuEntry {
  readonly label: string;
  readonly href: string;
  readonly icon?: string;
  readonly keys?: string;
}

function mayUseWizard(context: Context, { steps }: Wizard): boolean {
  return steps.every(({ definition }) => may(context, definition));
}

function entriesOf(context: Context, module: Module): MenuEntry[] {
  const { t } = context;
  const { definitions, reports = [], wizards = [], links = [] } = module;
  return [
    ...definitions
      .filter((definition) => isInMenu(context, definition))
      .map((definition) => ({
        label: pluralOf(t, definition),
        href: listUrl(definition),
        icon: definition.icon,
        keys: definition.keys,
      })),
    ...reports
      .filter(({ needs }) => needs.every((needed) => isInMenu(context, needed)))
      .map(({ name, label }) => ({ label: t(label), href: `/reports/${name}`, icon: "chart-column" })),
    ...wizards
      .filter((wizard) => mayUseWizard(context, wizard))
      .map(({ name, label, icon }) => ({
        label: t(label),
        href: `/wizards/${name}`,
        icon: icon ?? "wand-sparkles",
      })),
    ...(isInMenu(context, module) ? links.map((link) => ({ ...link, label: t(link.label) })) : []),
  ];
}

/** What this user has in the menu, by module. */
export function menuOf(context: Context): { name: string; label: string; entries: MenuEntry[] }[] {
  return context.application.modules
    .map((module) => ({
      name: module.name,
      label: context.t(`module.${module.name}`, {}, module.label),
      entries: entriesOf(context, module),
    }))
    .filter(({ entries }) => entries.length > 0);
}
