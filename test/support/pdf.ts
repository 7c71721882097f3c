import { PDFiumLibrary } from "@hyzyla/pdfium";
import jsQR from "jsqr";
import { lazy } from "./clean-up.ts";

// Chromium's PDF engine as WebAssembly. It sees no system fonts, so whatever shows was embedded.
const engine = lazy(() => PDFiumLibrary.init());

const SCALE = 3;

/** Each page's text and pixels. `ink` counts the dark pixels in a box that is given in points. */
export async function pagesIn(source) {
  if (source instanceof Response && !source.ok) throw new Error(await source.text());
  const document = await (await engine()).loadDocument(
    source instanceof Response ? await source.bytes() : source,
  );
  const pages = [];
  for (const page of document.pages()) {
    const text = page.getText();
    const { data, width, height } = await page.render({ scale: SCALE, render: "bitmap" });
    const ink = (left, top, right, bottom) => {
      let count = 0;
      for (let y = Math.round(top * SCALE); y < Math.min(height, bottom * SCALE); y++) {
        for (let x = Math.round(left * SCALE); x < Math.min(width, right * SCALE); x++)
          count += Number(data[(y * width + x) * 4 + 1] < 128);
      }
      return count;
    };
    pages.push({ text, ink, qr: () => jsQR(new Uint8ClampedArray(data), width, height)?.data });
  }
  document.destroy();
  return pages;
}
