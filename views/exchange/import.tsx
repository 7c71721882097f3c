import type { VNode } from "preact";
import type { Preview } from "../../src/exchange/jobs.ts";
import { fileColumnsOf } from "../../src/exchange/layout.ts";
import type { ImportOptions } from "../../src/exchange/plan.ts";
import { ENCODINGS } from "../../src/exchange/reading/decoding.ts";
import { MAX_ROWS } from "../../src/exchange/reading/table.ts";
import { MAX_FILE_MEGABYTES } from "../../src/files/files.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { labelOf, pluralOf } from "../../src/forms/definition/labels.ts";
import { listUrl } from "../../src/forms/urls.ts";
import type { Translate } from "../../src/i18n/translate.ts";
import { integerType } from "../../src/values/integer.ts";
import { Button } from "../kit/button.tsx";
import { Options } from "../kit/options.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";

const titleOf = (t: Translate, definition: Definition): string =>
  t("import.title", { label: pluralOf(t, definition).toLowerCase() });

function Upload({ definition, isMain }: { definition: Definition; isMain?: boolean }): VNode {
  const t = useT();
  return (
    <Button
      id="import-upload"
      variant={isMain ? "primary" : "plain"}
      icon="upload"
      keys="Alt+U"
      autofocus={isMain}
      upload=".csv,.tsv,.txt,.xlsx"
      call={`${listUrl(definition)}/import`}
    >
      {t("import.choose")}
    </Button>
  );
}

export function ImportStart({ definition }: { definition: Definition }): VNode {
  const { t, formats } = useSignedIn();
  const toolbar = (
    <>
      <Upload definition={definition} isMain />
      {["xlsx", "csv"].map((format) => (
        <Button
          id={`import-template-${format}`}
          icon="download"
          after={[{ download: `${listUrl(definition)}/blank/${format}` }]}
        >
          {t("import.template", { format })}
        </Button>
      ))}
    </>
  );
  return (
    <Screen title={titleOf(t, definition)} toolbar={toolbar}>
      <p>
        {t("import.intro", { megabytes: MAX_FILE_MEGABYTES, rows: integerType.format(MAX_ROWS, formats) })}
      </p>
    </Screen>
  );
}

interface PreviewProps {
  readonly definition: Definition;
  readonly job: string;
  readonly options: ImportOptions;
  readonly preview: Preview;
}

function Settings({ definition, options, preview: { sheets, sheet } }: PreviewProps): VNode {
  const t = useT();
  const detected = ["", t("import.detect")] as const;
  const either = (name: "update" | "renumber" | "partial"): VNode => (
    <Options
      name={name}
      label={t(`import.${name}`)}
      chosen={options[name] ? "1" : ""}
      choices={[
        ["", t(`import.${name}No`)],
        ["1", t(`import.${name}Yes`)],
      ]}
    />
  );
  return (
    <div class="import-options">
      {sheets && (
        <Options
          name="sheet"
          label={t("import.sheetLabel")}
          chosen={sheet}
          choices={sheets.map((name) => [name, name])}
        />
      )}
      {either("update")}
      {definition.kind === "document" && either("renumber")}
      {either("partial")}
      {!sheets && (
        <Options
          name="encoding"
          label={t("import.encodingLabel")}
          chosen={options.encoding}
          choices={[detected, ...ENCODINGS.map((name) => [name, name] as const)]}
        />
      )}
      <Options
        name="decimal"
        label={t("import.decimal")}
        chosen={options.decimal}
        choices={[detected, [".", "1,234.56"], [",", "1.234,56"]]}
      />
      <Options
        name="dateOrder"
        label={t("import.dateOrder")}
        chosen={options.dateOrder}
        choices={[detected, ["DMY", "DD/MM/YYYY"], ["MDY", "MM/DD/YYYY"]]}
      />
      <Options
        name="era"
        label={t("import.eraLabel")}
        chosen={options.era}
        choices={[detected, ["common", t("Common era")], ["buddhist", t("Buddhist era")]]}
      />
    </div>
  );
}

/** What a dry run found, with everything that can be chosen differently. */
export function ImportPreview(props: PreviewProps): VNode {
  const { definition, job, preview } = props;
  const t = useT();
  const { columns, sample, warnings, causes, counts } = preview;
  const url = `${listUrl(definition)}/import/${job}`;
  const fields = fileColumnsOf(definition)
    .filter(({ isDerived }) => !isDerived)
    .map(({ path, scope, name }) => [path, labelOf(t, definition, scope, name)] as const);
  const toolbar = (
    <>
      <Button
        id="import-run"
        variant="primary"
        icon="import"
        keys="Ctrl+S"
        form="import-form"
        native={`${url}?run=1`}
      >
        {t("do.import")}
      </Button>
      <Button id="import-check" icon="refresh-cw" keys="Alt+R" form="import-form" native={url} autofocus>
        {t("import.checkAgain")}
      </Button>
      <Upload definition={definition} />
    </>
  );
  return (
    <Screen title={titleOf(t, definition)} toolbar={toolbar}>
      <form id="import-form" class="region" method="post" action={url} data-posts>
        <Settings {...props} />
        {counts && (
          <p class={`notice ${counts.refused > 0 ? "warning" : "success"}`}>{t("import.dryRun", counts)}</p>
        )}
        {warnings.map((warning) => (
          <p class="notice info">{warning}</p>
        ))}
        {columns.length > 0 && (
          <div class="picker-scroll">
            <table class="table">
              <thead>
                <tr>
                  {columns.map(({ letter, heading, path }) => (
                    <td class="import-column">
                      <Options
                        name={`column-${letter}`}
                        label={`${letter}: ${heading}`}
                        chosen={path}
                        choices={[["", t("import.skip")], ...fields]}
                      />
                    </td>
                  ))}
                </tr>
              </thead>
              <tbody>
                {sample.map((cells) => (
                  <tr>
                    {cells.map((cell) => (
                      <td>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
        <ul class="items form-status">
          {causes.map((cause) => (
            <li>{cause}</li>
          ))}
        </ul>
      </form>
    </Screen>
  );
}
