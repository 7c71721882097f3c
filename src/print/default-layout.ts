import type { Context } from "../forms/context.ts";
import { type Decimal, ZERO } from "../values/decimal.ts";
import {
  ACCENT,
  type Block,
  BOTTOM,
  beside,
  gap,
  HEIGHT,
  LEFT,
  MUTED,
  PAD,
  paragraph,
  RIGHT,
  rule,
  SIZE,
  type Style,
  stack,
  TINT,
  TOP,
  WIDTH,
} from "./blocks.ts";
import { widthOf } from "./fonts.ts";
import type { Printed, Printout } from "./printout.ts";
import { type Page, qrShape, rectangle } from "./shapes.ts";

function heading({ company, title, key, marks }: Printout): Block {
  const logo = company.logo && {
    image: company.logo.content,
    mediaType: company.logo.mediaType,
    x: LEFT,
    y: TOP,
    width: 54,
    height: 54,
  };
  const x = logo ? LEFT + 66 : LEFT;
  const sender = stack(TOP, [
    (top) => paragraph(company.name, x, top, 330 - x, { size: 13, isBold: true }),
    ...company.lines
      .slice(0, 6)
      .map((line) => (top: number) => paragraph(line, x, top, 330 - x, { fill: MUTED })),
  ]);
  const name = stack(TOP - 4, [
    (top) => paragraph(title, RIGHT, top, 215, { size: 17, isBold: true, anchor: "end", fill: ACCENT }),
    (top) => paragraph(key, RIGHT, top, 215, { size: 11, anchor: "end" }),
    (top) =>
      paragraph(marks.join(" · "), RIGHT, top, 215, { anchor: "end", isBold: marks.length > 1, fill: MUTED }),
  ]);
  const { shapes, height } = beside(sender, name, { shapes: logo ? [logo] : [], height: logo ? 54 : 0 });
  return { shapes: [...shapes, rule(TOP + height + 8, LEFT, RIGHT, ACCENT)], height: height + 20 };
}

function particulars({ party, facts }: Printout, start: number): Block {
  const x = party ? 330 : LEFT;
  const who = stack(start, [
    (top) => paragraph(party?.label ?? "", LEFT, top, 270, { fill: MUTED }),
    ...(party?.lines ?? [])
      .slice(0, 12)
      .map((line, index) => (top: number) => paragraph(line, LEFT, top, 270, { isBold: index === 0 })),
  ]);
  const fact =
    ({ label, text }: Printed) =>
    (top: number) =>
      beside(paragraph(label, x, top, 92, { fill: MUTED }), paragraph(text, x + 98, top, RIGHT - x - 98));
  return beside(who, stack(start, facts.map(fact)));
}

/** Figures get what they need, and texts share the rest by how much they would like. */
function widthsOf({ columns, rows }: Printout): number[] {
  const wanted = columns.map(
    ({ label }, index) =>
      2 * PAD +
      Math.max(
        widthOf(label, SIZE, true),
        ...rows.map((row) => widthOf((row[index]?.text ?? "").slice(0, 90), SIZE)),
      ),
  );
  const isText = columns.map(({ field }) => field.type.name === "text" || field.type.name === "multiline");
  const sumOf = (texts: boolean): number =>
    wanted.reduce((sum, width, index) => sum + (isText[index] === texts ? width : 0), 0);
  const room = RIGHT - LEFT - sumOf(false);
  if (sumOf(true) > 0 && room >= 90)
    return wanted.map((width, index) => (isText[index] ? (width * room) / sumOf(true) : width));
  return wanted.map((width) => (width * (RIGHT - LEFT)) / (sumOf(true) + sumOf(false)));
}

function tableRow(
  { columns }: Printout,
  widths: readonly number[],
  texts: readonly string[],
  top: number,
  style: Style = {},
): Block {
  let x = LEFT;
  const cells = widths.map((width, index) => {
    const isRight = columns[index]?.field.type.alignRight;
    x += width;
    return paragraph(texts[index] ?? "", isRight ? x - PAD : x - width + PAD, top + 3, width - 2 * PAD, {
      ...style,
      anchor: isRight ? "end" : "start",
    });
  });
  const { shapes, height } = beside(...cells);
  return { shapes: [...shapes, rule(top + height + 6)], height: height + 6 };
}

function closing({ totals, words, notes, qr, signatures }: Printout, start: number): Block {
  const total =
    ({ label, text }: Printed, index: number) =>
    (top: number) => {
      const isLast = index === totals.length - 1;
      const line = beside(
        paragraph(label, 375, top + 2, 85, { isBold: isLast }),
        paragraph(text, RIGHT - PAD, top + 2, 110, { anchor: "end", isBold: isLast }),
      );
      return {
        shapes: [
          ...(isLast
            ? [rectangle({ x: 370, y: top, width: RIGHT - 370, height: line.height + 4 }, { fill: TINT })]
            : []),
          ...line.shapes,
        ],
        height: line.height + 4,
      };
    };
  const remarks = stack(start + 10, [
    ...[words, ...notes].flatMap((text, index) =>
      text ? (top: number) => paragraph(text, LEFT, top, 310, { isBold: index === 0 }) : [],
    ),
    (top) =>
      qr
        ? {
            shapes: [
              qrShape(qr.text, { x: LEFT - 4, y: top + 6, width: 88, height: 88 }),
              ...paragraph(qr.caption, LEFT + 90, top + 42, 150, { fill: MUTED }).shapes,
            ],
            height: 96,
          }
        : gap(0)(),
  ]);
  const width = (RIGHT - LEFT) / Math.max(3, signatures.length);
  const signing = (top: number): Block =>
    beside(
      ...signatures.map((label, index) => {
        const x = RIGHT - width * (signatures.length - index);
        return {
          shapes: [
            rule(top + 52, x + 14, x + width, MUTED),
            ...paragraph(label, x + 7 + width / 2, top + 55, width - 14, { anchor: "middle", fill: MUTED })
              .shapes,
          ],
          height: 72,
        };
      }),
    );
  return stack(start, [gap(10), () => beside(remarks, stack(start + 8, totals.map(total))), signing]);
}

/** Lays a document out over as many pages as it needs, each with the heading, and with totals carried over. */
export function defaultPages({ t, formats }: Context, printout: Printout): Page[] {
  const { columns, rows } = printout;
  const [widths, top] = [widthsOf(printout), heading(printout)];
  const sums = columns.map(({ field }) => (field.type.name === "money" ? ZERO : undefined));
  const pages: Page[] = [];
  let y = 0;
  const put = ({ shapes, height }: Block): void => {
    pages.at(-1)?.shapes.push(...shapes);
    y += height;
  };
  const carried = (key: string): Block => {
    const amounts = tableRow(
      printout,
      widths,
      columns.map(({ field }, index) => (sums[index] ? field.type.format(sums[index], formats) : "")),
      y,
      { isBold: true },
    );
    return beside(amounts, paragraph(t(key), LEFT + PAD, y + 3, 200, { isBold: true }));
  };
  const newPage = (withTable: boolean): void => {
    pages.push({ width: WIDTH, height: HEIGHT, shapes: [] });
    y = TOP;
    put(top);
    if (pages.length === 1) put(stack(y, [(start) => particulars(printout, start), gap(12)]));
    if (!withTable) return;
    const labels = tableRow(
      printout,
      widths,
      columns.map(({ label }) => label),
      y,
      { isBold: true },
    );
    put({
      ...labels,
      shapes: [
        rectangle({ x: LEFT, y, width: RIGHT - LEFT, height: labels.height }, { fill: TINT }),
        ...labels.shapes,
      ],
    });
    if (pages.length > 1 && sums.some(Boolean)) put(carried("print.broughtForward"));
  };

  newPage(rows.length > 0);
  for (const [index, row] of rows.entries()) {
    const at = (): Block =>
      tableRow(
        printout,
        widths,
        row.map(({ text }) => text),
        y,
      );
    // The last line goes with the totals, so that no page has totals and nothing that they total.
    const after = index === rows.length - 1 && index > 0 ? closing(printout, 0).height : 20;
    if (y + at().height + after > BOTTOM) {
      if (sums.some(Boolean)) put(carried("print.carriedForward"));
      newPage(true);
    }
    put(at());
    for (const [column, sum] of sums.entries())
      if (sum) sums[column] = sum.plus((row[column]?.value as Decimal | null) ?? 0);
  }
  if (y + closing(printout, 0).height > BOTTOM) newPage(false);
  put(closing(printout, y));
  for (const [index, page] of pages.entries()) {
    page.shapes.push({
      text: t("print.page", { page: index + 1, pages: pages.length }),
      x: RIGHT,
      y: BOTTOM + 22,
      size: 8,
      anchor: "end",
      fill: MUTED,
    });
  }
  return pages;
}
