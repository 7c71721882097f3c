import type { VNode } from "preact";
import {
  type Definition,
  fieldsIn,
  getField,
  headNamesOf,
  pathOf,
  type Scope,
} from "../../src/forms/definition/definition.ts";
import { labelOf, singularOf } from "../../src/forms/definition/labels.ts";
import { blankSheet } from "../../src/forms/sheet.ts";
import { listUrl } from "../../src/forms/urls.ts";
import { availableColumns, STATE, searchColumns } from "../../src/records/listing/list-view.ts";
import { Layout } from "../form/layout.tsx";
import { OpenedContext } from "../form/opened.ts";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";
import { FORM, Tools } from "./layout-tools.tsx";

interface Props {
  readonly definition: Definition;
}

const settingsOf = (definition: Definition, path: string) => [
  { open: `${listUrl(definition)}/customise/field`, params: { path } },
];

export function LayoutPreview({ definition, isUpdate }: Props & { isUpdate?: boolean }): VNode {
  return (
    <div id="layout-preview" class="form" inert hx-swap-oob={isUpdate ? "outerHTML" : undefined}>
      <OpenedContext.Provider value={{ id: "preview", definition, sheet: blankSheet(definition) }}>
        <Layout />
      </OpenedContext.Provider>
    </div>
  );
}

function FieldTile({ definition, name }: Props & { name: string }): VNode {
  const { t, user } = useSignedIn();
  const { columns = 4 } = definition.layout;
  const {
    span: declared,
    control,
    tabIndex,
    skip,
    hidden,
    computed,
    readOnly,
  } = getField(definition, "head", name);
  const span = Math.min(declared ?? (control === "textarea" ? columns : 1), columns);
  const [label, width] = [labelOf(t, definition, "head", name), (span * 12) / columns];
  return (
    <div
      class={`widget span-${width} rows-1`}
      data-tile={name}
      data-width={width}
      data-height="1"
      data-absent={hidden === true || undefined}
    >
      <header>
        <button
          type="button"
          class="widget-handle"
          title={t("home.handle")}
          autofocus={name === headNamesOf(definition)[0]}
          data-handle
        >
          <Icon name={hidden === true ? "eye-off" : "grip-vertical"} />
          <span>{label}</span>
        </button>
        {user.isAdmin && (
          <Button
            id={`settings-${name}`}
            variant="quiet"
            slim
            icon="settings"
            label={t("customise.settings", { label })}
            after={settingsOf(definition, name)}
          />
        )}
      </header>
      <div class="row">
        <input type="hidden" name={`span.${name}`} value={span} data-span />
        <label class="tick" hidden={!!computed || readOnly === true}>
          <input type="checkbox" name={`stop.${name}`} checked={!skip} />
          {t("customise.stop")}
        </label>
        <span class="control">
          <input
            type="text"
            class="right"
            name={`order.${name}`}
            value={typeof tabIndex === "number" ? tabIndex : ""}
            inputMode="numeric"
            pattern="\d{0,3}"
            placeholder="#"
            aria-label={t("customise.order", { label })}
          />
        </span>
      </div>
      <span class="widget-corner" data-corner />
    </div>
  );
}

/** The fields that have no tile, for an admin to set their attributes. */
function OtherFields({ definition, scope, title }: Props & { scope: Scope; title: string }): VNode | null {
  const t = useT();
  const names = Object.keys(fieldsIn(definition, scope)).filter(
    (name) => scope === "lines" || !headNamesOf(definition).includes(name),
  );
  return names.length === 0 ? null : (
    <div class="row" data-arrows>
      <h2>{title}</h2>
      {names.map((name) => (
        <Button
          id={`settings-${scope}-${name}`}
          icon="settings"
          after={settingsOf(definition, pathOf(scope, name))}
        >
          {labelOf(t, definition, scope, name)}
        </Button>
      ))}
    </div>
  );
}

export function Arranging({ definition, isUpdate }: Props & { isUpdate?: boolean }): VNode {
  const { t, user } = useSignedIn();
  const pane = searchColumns(definition);
  const columns = [...new Set([...pane, ...availableColumns(definition)])].filter((name) => name !== STATE);
  return (
    <div id="layout-editor" class="region" hx-swap-oob={isUpdate ? "outerHTML" : undefined}>
      <form
        id={FORM}
        class="region"
        method="post"
        action={`${listUrl(definition)}/customise/layout`}
        data-posts
        data-live={`${listUrl(definition)}/customise/preview`}
      >
        <p class="hint">{t("customise.hint")}</p>
        <div
          id="field-tiles"
          class="widgets field-tiles"
          data-tiles
          data-step={12 / (definition.layout.columns ?? 4)}
        >
          {headNamesOf(definition)
            .filter((name) => !definition.fields[name]?.withheld)
            .map((name) => (
              <FieldTile definition={definition} name={name} />
            ))}
        </div>
        <div id="other-fields" class="region">
          {user.isAdmin && <OtherFields definition={definition} scope="lines" title={t("lines.label")} />}
          {user.isAdmin && <OtherFields definition={definition} scope="head" title={t("customise.others")} />}
        </div>
        <div class="row">
          <h2>{t("customise.pane")}</h2>
          {columns.map((name) => (
            <label class="tick">
              <input type="checkbox" name={`pane.${name}`} checked={pane.includes(name)} />
              {labelOf(t, definition, "head", name)}
            </label>
          ))}
        </div>
      </form>
      <fieldset class="group">
        <legend>{t("customise.preview")}</legend>
        <LayoutPreview definition={definition} />
      </fieldset>
    </div>
  );
}

export function LayoutEditor({ definition }: Props): VNode {
  const t = useT();
  return (
    <Screen
      title={t("customise.title", { label: singularOf(t, definition) })}
      toolbar={<Tools definition={definition} />}
    >
      <Arranging definition={definition} />
    </Screen>
  );
}
