import type { Context } from "../forms/context.ts";
import type { Row } from "../forms/sheet.ts";
import { totalsOfLines } from "../forms/totals.ts";
import { wrap } from "./fonts.ts";
import { PLACEHOLDER } from "./placeholders.ts";
import { type Printout, printedText } from "./printout.ts";
import { type Page, qrShape, type Shape } from "./shapes.ts";
import type { Item, Template } from "./svg-template.ts";

const LEADING = 1.35;

type Words = (name: string) => string;

/** An item's shapes, moved down, and how much taller wrapping has made it. */
function drawn(
  { shape, wrapWidth }: Item,
  { company, qr }: Printout,
  words: Words,
  down = 0,
): { shapes: Shape[]; extra: number } {
  const moved = { ...shape, y: shape.y + down };
  if ("slot" in moved) {
    const logo = company.logo && { ...moved, image: company.logo.content, mediaType: company.logo.mediaType };
    return {
      shapes: [(moved.slot === "logo" ? logo : qr && qrShape(qr.text, moved)) ?? []].flat(),
      extra: 0,
    };
  }
  if (!("text" in moved)) return { shapes: [moved], extra: 0 };
  const text = moved.text.replace(PLACEHOLDER, (_, name: string) => words(name));
  const lines = wrap(text, wrapWidth ?? Number.POSITIVE_INFINITY, moved.size, moved.isBold);
  return {
    shapes: lines.map((text, index) => ({ ...moved, text, y: moved.y + index * moved.size * LEADING })),
    extra: (lines.length - 1) * moved.size * LEADING,
  };
}

/** Fills a template in, starting a new page whenever the next line would pass its bottom. */
export function templatePages(
  context: Context,
  printout: Printout,
  { width, height, items, row }: Template,
): Page[] {
  const { sheet, company } = printout;
  const inRow = ({ cells }: Row, path: string): string => {
    const [name = "", part] = path.split(".");
    const cell = cells.get(name);
    return !cell || cell.field.withheld
      ? ""
      : part
        ? String(Object(cell.value).name ?? "")
        : printedText(context, sheet, cell);
  };
  const fixed = new Map(
    Object.entries({
      title: printout.title,
      copy: printout.marks.join(" · "),
      words: printout.words,
      party: printout.party?.lines.join("\n"),
      "company.name": company.name,
      "company.address": company.lines.join("\n"),
    }),
  );
  const inHead: Words = (name) =>
    sheet.head.cells.has(name.split(".")[0] ?? "") ? inRow(sheet.head, name) : (fixed.get(name) ?? "");

  const sheets = [{ shapes: [] as Shape[], from: 0, to: 0 }];
  let down = 0;
  for (const [index, line] of (row ? sheet.lines : []).entries()) {
    const words: Words = (name) =>
      name === "lines.no"
        ? String(index + 1)
        : name.startsWith("lines.")
          ? inRow(line, name.slice(6))
          : inHead(name);
    const draw = () =>
      items.filter(({ isRepeated }) => isRepeated).map((item) => drawn(item, printout, words, down));
    const tall = (row?.height ?? 0) + Math.max(0, ...draw().map(({ extra }) => extra));
    if (row && down > 0 && row.top + down + tall > row.bottom + 0.01)
      [down] = [0, sheets.push({ shapes: [], from: index, to: index })];
    Object.assign(sheets.at(-1) ?? {}, { to: index + 1 });
    sheets.at(-1)?.shapes.push(...draw().flatMap(({ shapes }) => shapes));
    down += tall;
  }

  return sheets.map(({ shapes, from, to }, index) => {
    const [isFirst, isLast] = [index === 0, index === sheets.length - 1];
    const shows = { every: true, first: isFirst, last: isLast, continued: !isLast, following: !isFirst };
    const words: Words = (name) => {
      const [, kind, column = ""] = name.match(/^(carried|brought)\.(\w+)$/) ?? [];
      const field = sheet.definition.lines[column];
      if (!kind || !field)
        return name === "page" ? String(index + 1) : name === "pages" ? String(sheets.length) : inHead(name);
      return field.withheld
        ? ""
        : field.type.format(
            totalsOfLines({ ...sheet, lines: sheet.lines.slice(0, kind === "carried" ? to : from) }).get(
              column,
            ),
            context.formats,
          );
    };
    const own = items
      .filter(({ isRepeated, show }) => !isRepeated && shows[show])
      .flatMap((item) => drawn(item, printout, words).shapes);
    return { width, height, shapes: [...own, ...shapes] };
  });
}
