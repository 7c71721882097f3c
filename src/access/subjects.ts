import type { Context } from "../forms/context.ts";
import { pluralOf } from "../forms/definition/labels.ts";

/** What roles and switches can name: stored definitions, and modules that have routes or forms of their own. */
export function subjectChoices({ application, t }: Context): Record<string, string> {
  return Object.fromEntries(
    application.modules
      .filter(({ access }) => !access)
      .flatMap(({ name, label, definitions, routes }) => [
        ...definitions
          .filter(({ kind, access }) => kind !== "form" && !access)
          .map((definition) => [definition.name, pluralOf(t, definition)]),
        ...(routes || definitions.some(({ kind }) => kind === "form")
          ? [[name, t("role.ownScreens", { module: t(`module.${name}`, {}, label) })]]
          : []),
      ]),
  );
}
