import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { COPIES } from "../../src/print/print.ts";
import type { Printout } from "../../src/print/printout.ts";
import { qrPath } from "../../src/print/shapes.ts";
import { Document } from "../document.tsx";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Options } from "../kit/options.tsx";
import { alignmentOf } from "../kit/value.tsx";
import { useT } from "../viewer.tsx";

function Paper({ printout }: { printout: Printout }): VNode {
  const { company, title, key, marks, party, facts, columns, rows, totals, words, notes, qr, signatures } =
    printout;
  const code = qr && qrPath(qr.text);
  const pairs = (all: Printout["facts"]): VNode[] =>
    all.flatMap(({ label, text }) => [<dt>{label}</dt>, <dd>{text}</dd>]);
  return (
    <article class="paper">
      <header>
        {company.logo && (
          <img src={`data:${company.logo.mediaType};base64,${company.logo.content.toBase64()}`} alt="" />
        )}
        <p>
          <strong>{company.name}</strong>
          {company.lines.map((line) => `\n${line}`)}
        </p>
        <div class="right">
          <h1>{title}</h1>
          <p>{`${key}\n${marks.join(" · ")}`}</p>
        </div>
      </header>
      <div class="paper-row">
        {party && <p>{[party.label, ...party.lines].join("\n")}</p>}
        <dl class="facts">{pairs(facts)}</dl>
      </div>
      {rows.length > 0 && (
        <table class="table">
          <thead>
            <tr>
              {columns.map(({ label, field }) => (
                <th class={alignmentOf(field)}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map(({ text, field }) => (
                  <td class={alignmentOf(field)}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="paper-row">
        <div>
          <p>{[words, ...notes].filter(Boolean).join("\n")}</p>
          {code && (
            <svg viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label={qr.caption || qr.text}>
              <path d={code.path} />
            </svg>
          )}
        </div>
        <dl class="facts right">{pairs(totals)}</dl>
      </div>
      <footer>
        {signatures.map((label) => (
          <span>{label}</span>
        ))}
      </footer>
    </article>
  );
}

export function PrintPage({ printouts }: { printouts: readonly Printout[] }): VNode {
  return (
    <Document title={`${printouts[0]?.title} ${printouts[0]?.key}`} isStatic>
      <main>
        {printouts.map((printout) => (
          <Paper printout={printout} />
        ))}
      </main>
    </Document>
  );
}

/** `url` is the print's address without its extension. */
export function PrintDialog({
  definition,
  url,
  query,
}: {
  definition: Definition;
  url: string;
  query: Record<string, string | undefined>;
}): VNode {
  const t = useT();
  const layouts = Object.keys(definition.prints ?? {}).map(
    (name) => [name, t(`print.${name}`, undefined, name)] as const,
  );
  return (
    <Dialog id="print-dialog" title={t("do.print")} size="small">
      <form class="region" action={`${url}.pdf`} target="_blank" rel="noopener">
        {Object.entries(query).map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        {layouts.length > 1 && <Options name="layout" label={t("print.layout")} choices={layouts} />}
        <Options
          name="copies"
          label={t("print.copies")}
          choices={Object.entries(COPIES).map(([name, marks]) => [
            name,
            marks.map((mark) => t(mark)).join(" + "),
          ])}
        />
        <div class="row" data-arrows>
          {Object.entries({ pdf: "PDF", html: "HTML", xlsx: "Excel", rtf: "RTF" }).map(([format, label]) => (
            <Button
              id={`print-${format}`}
              variant={format === "pdf" ? "primary" : "plain"}
              autofocus={format === "pdf"}
              native={`${url}.${format}`}
            >
              {label}
            </Button>
          ))}
        </div>
      </form>
    </Dialog>
  );
}
