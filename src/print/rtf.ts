import type { Printout } from "./printout.ts";

const TWIPS = 10_200;

/** Everything but plain ASCII goes as a number, so no text can be taken for a command. */
function escaped(text: string): string {
  return text.replace(/[^ -~]|[\\{}]/g, (unit) =>
    unit === "\n" ? "\\line " : `\\u${(unit.charCodeAt(0) << 16) >> 16}?`,
  );
}

const paragraph = (text: string, style = ""): string => `{\\pard${style} ${escaped(text)}\\par}`;

function tableRow(
  texts: readonly string[],
  shares: readonly number[],
  isRight: readonly boolean[],
  style = "",
  isRuled = true,
): string {
  const whole = shares.reduce((sum, share) => sum + share, 0);
  let edge = 0;
  const edges = shares.map((share) => {
    edge += (share * TWIPS) / whole;
    return `${isRuled ? "\\clbrdrb\\brdrs\\brdrw5" : ""}\\cellx${Math.round(edge)}`;
  });
  const cells = texts.map(
    (text, index) => `\\pard\\intbl${isRight[index] ? "\\qr" : ""}{${style} ${escaped(text)}}\\cell`,
  );
  return `{\\trowd\\trgaph60${style && isRuled ? "\\trhdr" : ""}${edges.join("")}${cells.join("")}\\row}`;
}

function documentOf({
  company,
  title,
  key,
  marks,
  party,
  facts,
  columns,
  rows,
  totals,
  words,
  notes,
  signatures,
}: Printout): string {
  const shares = columns.map(({ field }) => (field.type.name === "text" ? 3 : 1.2));
  const isRight = columns.map(({ field }) => !!field.type.alignRight);
  return [
    paragraph(company.name, "\\b\\fs28"),
    ...company.lines.map((line) => paragraph(line)),
    paragraph(`${title} ${key}`, "\\qr\\b\\fs32"),
    paragraph(marks.join(" · "), "\\qr\\sa200"),
    ...(party ? [paragraph(party.label, "\\b"), paragraph(party.lines.join("\n"), "\\sa200")] : []),
    ...facts.map(({ label, text }) => paragraph(`${label}: ${text}`)),
    paragraph(""),
    ...(rows.length > 0
      ? [
          tableRow(
            columns.map(({ label }) => label),
            shares,
            isRight,
            "\\b",
          ),
        ]
      : []),
    ...rows.map((row) =>
      tableRow(
        row.map(({ text }) => text),
        shares,
        isRight,
      ),
    ),
    ...totals.map(({ label, text }, index) =>
      tableRow([label, text], [5, 1.2], [true, true], index === totals.length - 1 ? "\\b" : "", false),
    ),
    ...[words ?? "", ...notes].map((text) => paragraph(text, "\\sb100")),
    ...signatures.map((label) => paragraph(`${label}  ${"_".repeat(30)}`, "\\qr\\sb500")),
  ].join("\n");
}

export function rtfOf(printouts: readonly Printout[]): string {
  const page =
    "\\paperw11906\\paperh16838\\margl850\\margr850\\margt850\\margb850{\\footer\\pard\\qr\\fs16\\chpgn\\par}";
  return `{\\rtf1\\ansi\\deff0\\uc1{\\fonttbl{\\f0\\fswiss Tahoma;}}${page}\\fs19\n${printouts.map(documentOf).join("\n\\page\n")}}`;
}
