import type { VNode } from "preact";
import { labelOf } from "../../src/forms/definition/labels.ts";
import { type Sheet, textOf } from "../../src/forms/sheet.ts";
import { totalsOfLines } from "../../src/forms/totals.ts";
import type { Opened } from "../../src/records/open.ts";
import type { Report } from "../../src/reports/report.ts";
import { Form } from "../form/form.tsx";
import { Button } from "../kit/button.tsx";
import { alignmentOf, Value } from "../kit/value.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";

const MOST_SHOWN = 2000;

export function ReportPrompt({ report, opened }: { report: Report; opened: Opened }): VNode {
  const t = useT();
  const run = (
    <Button id="tool-run" variant="primary" icon="play" keys="Ctrl+S" form={opened.id} submit>
      {t("report.run")}
    </Button>
  );
  return (
    <Screen title={t(report.label)} toolbar={run}>
      <Form of={opened} autofocus />
    </Screen>
  );
}

export function ReportScreen({ report, sheet, job }: { report: Report; sheet: Sheet; job: string }): VNode {
  const { t, formats } = useSignedIn();
  const { definition, head, lines } = sheet;
  const [columns, totals] = [Object.entries(definition.lines), totalsOfLines(sheet)];
  const asked = [...head.cells.values()]
    .filter(({ value }) => value !== null)
    .map((cell) => `${labelOf(t, definition, "head", cell.name)}: ${textOf(cell, formats)}`);
  const toolbar = (
    <>
      <Button id="tool-again" icon="undo-2" keys="Alt+N" href={`/reports/${report.name}`}>
        {t("report.again")}
      </Button>
      {["xlsx", "csv"].map((format) => (
        <Button
          id={`tool-export-${format}`}
          icon="download"
          keys={format === "xlsx" ? "Alt+E" : "Alt+Shift+E"}
          after={[{ download: `/reports/${report.name}/${job}/${format}` }]}
        >
          {t("export.list", { format })}
        </Button>
      ))}
    </>
  );
  return (
    <Screen
      title={t(report.label)}
      heading={<span class="muted">{asked.join(" · ")}</span>}
      toolbar={toolbar}
    >
      {lines.length === 0 ? (
        <p class="empty">{t("report.empty")}</p>
      ) : (
        <section class="picker-scroll" tabindex={0} autofocus aria-label={t(report.label)}>
          <table class="table">
            <thead>
              <tr>
                {columns.map(([name, field]) => (
                  <th class={alignmentOf(field)}>{labelOf(t, definition, "lines", name)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {lines.slice(0, MOST_SHOWN).map(({ cells }) => (
                <tr>
                  {[...cells.values()].map((cell) => (
                    <td class={alignmentOf(cell.field)}>
                      <Value definition={definition} cell={cell} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
            <tfoot>
              <tr>
                {columns.map(([name, field], index) => (
                  <td class={alignmentOf(field)}>
                    {totals.has(name)
                      ? field.type.format(totals.get(name), formats)
                      : index === 0 && t("report.total")}
                  </td>
                ))}
              </tr>
            </tfoot>
          </table>
          {lines.length > MOST_SHOWN && (
            <p class="empty">{t("report.more", { count: lines.length - MOST_SHOWN })}</p>
          )}
        </section>
      )}
    </Screen>
  );
}
