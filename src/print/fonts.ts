import { readFileSync } from "node:fs";
import * as fontkit from "@cantoo/fontkit";
import { BoundedCache } from "../app/bounded-cache.ts";

const FILES = {
  latin: [
    "@expo-google-fonts/sarabun/400Regular/Sarabun_400Regular.ttf",
    "@expo-google-fonts/sarabun/700Bold/Sarabun_700Bold.ttf",
  ],
  chinese: [
    "@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf",
    "@expo-google-fonts/noto-sans-sc/700Bold/NotoSansSC_700Bold.ttf",
  ],
} as const;

const MOST_REMEMBERED = 5000;

/** What Daybook uses of a fontkit font. */
export interface Face {
  readonly unitsPerEm: number;
  hasGlyphForCodePoint(codePoint: number): boolean;
  layout(text: string): {
    glyphs: { advanceWidth: number }[];
    positions: { xAdvance: number; xOffset: number; yOffset: number }[];
    advanceWidth: number;
  };
}

const faces = new Map<string, Face>();

/** Parsed once, and only when needed: the Chinese ones are ten megabytes each. */
function faceOf(script: keyof typeof FILES, isBold: boolean): Face {
  const file = FILES[script][isBold ? 1 : 0];
  const known = faces.get(file);
  if (known) return known;
  const face = fontkit.create(readFileSync(Bun.resolveSync(file, import.meta.dir))) as unknown as Face;
  const [shape, shaped] = [
    face.layout.bind(face),
    new BoundedCache<ReturnType<Face["layout"]>>(MOST_REMEMBERED),
  ];
  // Each text is shaped to measure it, to place it, and by pdf-lib to encode it.
  face.layout = (text) => shaped.get(text) ?? shaped.keep(text, shape(text));
  faces.set(file, face);
  return face;
}

/** Cuts a text where the font changes. PDF/A forbids the glyph for "missing", so what no font has becomes a box. */
export function runsOf(text: string, isBold: boolean): { face: Face; text: string }[] {
  const runs: { face: Face; text: string }[] = [];
  for (const given of text.replace(/\s/g, " ").replace(/\p{Cf}/gu, "")) {
    const has = (script: keyof typeof FILES): boolean =>
      faceOf(script, isBold).hasGlyphForCodePoint(given.codePointAt(0) ?? 0);
    const [face, character] = has("latin")
      ? [faceOf("latin", isBold), given]
      : [faceOf("chinese", isBold), has("chinese") ? given : "□"];
    const last = runs.at(-1);
    if (last?.face === face) last.text += character;
    else runs.push({ face, text: character });
  }
  return runs;
}

export function widthOf(text: string, size: number, isBold = false): number {
  return runsOf(text, isBold).reduce(
    (width, { face, text }) => width + (face.layout(text).advanceWidth * size) / face.unitsPerEm,
    0,
  );
}

const WORDS = new Intl.Segmenter("th", { granularity: "word" });
const LETTERS = new Intl.Segmenter("th", { granularity: "grapheme" });

/** Breaks between words, which in Thai takes a dictionary, and inside a word only if it alone is too wide. */
export function wrap(text: string, width: number, size: number, isBold = false): string[] {
  const fits = (line: string): boolean => widthOf(line.trimEnd(), size, isBold) <= width + 0.01;
  return text.split("\n").flatMap((paragraph) => {
    if (fits(paragraph)) return [paragraph];
    const words: string[] = [];
    for (const { segment, isWordLike } of WORDS.segment(paragraph)) {
      // Punctuation stays with the word before it.
      if (!isWordLike && words.length > 0 && !/^[(（“]/.test(segment)) words[words.length - 1] += segment;
      else words.push(segment);
    }
    const lines = [""];
    for (const piece of words.flatMap((word) =>
      fits(word) ? word : [...LETTERS.segment(word)].map(({ segment }) => segment),
    )) {
      if (lines.at(-1) !== "" && !fits(lines.at(-1) + piece)) lines.push(piece.trimStart());
      else lines[lines.length - 1] += piece;
    }
    return lines.map((line) => line.trimEnd());
  });
}
