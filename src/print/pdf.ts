import {
  AFRelationship,
  PDFDocument,
  type PDFFont,
  PDFHexString,
  type PDFImage,
  type PDFName,
  PDFOperator,
  type PDFPage,
  rgb,
} from "@cantoo/pdf-lib";
import { type Face, runsOf, widthOf } from "./fonts.ts";
import type { Page, Shape, TextShape } from "./shapes.ts";

function colourOf(hex: string | undefined): ReturnType<typeof rgb> | undefined {
  const [red = 0, green = 0, blue = 0] = (hex?.match(/\w\w/g) ?? []).map(
    (pair) => Number.parseInt(pair, 16) / 255,
  );
  return hex ? rgb(red, green, blue) : undefined;
}

const number = (value: number): string => String(Math.round(value * 1000) / 1000);

class Painter {
  readonly #fonts = new Map<Face, PDFFont>();
  readonly #images = new Map<Uint8Array, PDFImage>();

  constructor(readonly pdf: PDFDocument) {}

  async paint({ width, height, shapes }: Page): Promise<void> {
    const page = this.pdf.addPage([width, height]);
    const names = new Map<PDFFont, PDFName>();
    for (const shape of shapes) {
      if ("text" in shape) await this.#text(page, shape, names);
      else await this.#figure(page, shape);
    }
  }

  async #figure(page: PDFPage, shape: Exclude<Shape, TextShape>): Promise<void> {
    const top = page.getHeight() - shape.y;
    if ("path" in shape) {
      const { path, x, scale, fill, stroke, strokeWidth = 1 } = shape;
      if (fill || stroke)
        page.drawSvgPath(path, {
          x,
          y: top,
          scale,
          color: colourOf(fill),
          borderColor: colourOf(stroke),
          borderWidth: stroke ? strokeWidth : 0,
        });
      return;
    }
    const bytes = new Uint8Array(shape.image);
    const image =
      this.#images.get(shape.image) ??
      (await (shape.mediaType === "image/png" ? this.pdf.embedPng(bytes) : this.pdf.embedJpg(bytes)));
    this.#images.set(shape.image, image);
    const { width, height } = image.scaleToFit(shape.width, shape.height);
    page.drawImage(image, { x: shape.x, y: top - height, width, height });
  }

  async #fontOf(face: Face): Promise<PDFFont> {
    // pdf-lib would parse the font's file again for every document.
    this.pdf.registerFontkit({ create: () => face } as never);
    const font = this.#fonts.get(face) ?? (await this.pdf.embedFont(new Uint8Array(1), { subset: true }));
    this.#fonts.set(face, font);
    return font;
  }

  /** Places each glyph where shaping puts it, which `drawText` does not: Thai tone marks would collide or vanish. */
  async #text(
    page: PDFPage,
    { text, x, y, size, isBold = false, anchor = "start", fill = "#000000" }: TextShape,
    names: Map<PDFFont, PDFName>,
  ): Promise<void> {
    if (text.trim() === "") return;
    const { red = 0, green = 0, blue = 0 } = colourOf(fill) ?? {};
    const left = x - widthOf(text, size, isBold) * { start: 0, middle: 0.5, end: 1 }[anchor];
    // Readers copy and search the marked text, since shaped glyphs do not map back to it.
    const code = [
      `/Span <</ActualText ${PDFHexString.fromText(text)}>> BDC q BT`,
      `${[red, green, blue].map(number).join(" ")} rg 1 0 0 1 ${number(left)} ${number(page.getHeight() - y)} Tm`,
    ];
    for (const run of runsOf(text, isBold)) {
      const font = await this.#fontOf(run.face);
      names.set(font, names.get(font) ?? page.node.newFontDictionary(font.name, font.ref));
      const [ids, { glyphs, positions }, unit] = [
        font.encodeText(run.text).asString(),
        run.face.layout(run.text),
        1000 / run.face.unitsPerEm,
      ];
      const placed = positions.map(({ xAdvance, xOffset, yOffset }, index) => {
        const shift = (amount: number): string => (amount === 0 ? "" : number(amount * unit));
        const glyph = `${shift(-xOffset)}<${ids.slice(index * 4, index * 4 + 4)}>${shift((glyphs[index]?.advanceWidth ?? 0) - xAdvance + xOffset)} `;
        return yOffset === 0 ? glyph : `]TJ ${number((yOffset * unit * size) / 1000)} Ts[${glyph}]TJ 0 Ts[`;
      });
      code.push(`${names.get(font)} ${number(size)} Tf[${placed.join("")}]TJ`);
    }
    page.pushOperators(PDFOperator.of(`${code.join("\n")}\nET Q EMC` as never));
  }
}

interface PdfOptions {
  readonly title: string;
  readonly author: string;
  readonly language: string;
  readonly attachments: readonly { readonly name: string; readonly data: unknown }[];
}

/** PDF/A-3b, with its fonts embedded and the documents' data attached as JSON. */
export async function pdfOf(
  pages: readonly Page[],
  { title, author, language, attachments }: PdfOptions,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  const painter = new Painter(pdf);
  for (const page of pages) {
    await painter.paint(page);
    // A long print must not hold up other users' requests.
    if (pages.length > 2) await Bun.sleep(0);
  }
  pdf.setTitle(title);
  pdf.setAuthor(author);
  pdf.setLanguage(language);
  pdf.setCreator("Daybook");
  const now = new Date();
  for (const { name, data } of attachments) {
    const about = {
      mimeType: "application/json",
      description: name,
      creationDate: now,
      modificationDate: now,
      afRelationship: AFRelationship.Data,
    };
    await pdf.attach(new TextEncoder().encode(JSON.stringify(data, null, 2)), name, about);
  }
  pdf.convertToPDFA({ conformance: "3B" });
  return pdf.save({ useObjectStreams: false, objectsPerTick: Number.POSITIVE_INFINITY });
}
