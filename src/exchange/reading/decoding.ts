import { refusal } from "../../forms/refusal.ts";

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-874",
  "gbk",
  "big5",
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Enough of a file to judge its code page by. */
const SAMPLE_CHARACTERS = 4000;

function decode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // Code pages map the bytes that they do not define to these.
    return encoding.startsWith("utf") || !/[\u0080-\u009f\ue000-\uf8ff]/.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

function marked(bytes: Uint8Array): Encoding | undefined {
  const start = bytes.subarray(0, 3).toHex();
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  if (start === "efbbbf") return "utf-8";
  // No other text has NUL, and UTF-16 has one beside every comma and line end.
  const sample = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  return Math.max(even, odd) > sample.length / 20 ? (odd > even ? "utf-16le" : "utf-16be") : undefined;
}

const share = (runs: readonly string[], holds: (run: string) => boolean): number =>
  runs.filter(holds).join("").length / Math.max(1, runs.join("").length);

/** Marks sit on consonants, leading vowels come before one, and real text has vowels. */
function looksThai(text: string): boolean {
  const runs = text.match(/[\u0e01-\u0e5b]+/g) ?? [];
  const misspelt =
    /^[ะ-ฺๅ็-๎]|[เ-ไ](?![ก-ฮ])|[^ก-ฮ][ัิ-ู็]|[^ก-ฮัิ-ู][่-์]|[ฃฅฦฺํ-๏๚๛]|[ก-๎][๐-๙]|[๐-๙][ก-๎]|[ะำ][ะาำ]|[ฐฑฒฌฎฏฆฬ].?[ฐฑฒฌฎฏฆฬ]/;
  const vowels = runs.join("").match(/[ะ-ูเ-ไ]/g)?.length ?? 0;
  const isGlued = /[a-z][\u0e01-\u0e5b]{1,2}[a-z]/i.test(text);
  return !isGlued && share(runs, (run) => !misspelt.test(run)) > 0.95 && vowels / runs.join("").length > 0.15;
}

/** Bytes of another code page give characters too, but seldom words of the dictionary. */
function looksChinese(text: string): boolean {
  const segmenter = new Intl.Segmenter("zh", { granularity: "word" });
  const words = (text.match(/\p{Script=Han}+/gu) ?? []).flatMap((run) =>
    [...segmenter.segment(run)].map(({ segment }) => segment),
  );
  return share(words, (word) => word.length > 1) > 0.35;
}

/** Western text has its accents one or two at a time, in words that are mostly plain letters. */
function looksWestern(text: string): boolean {
  const runs = text.match(/[a-z]?[^\0-\x7f]+[a-z]?/gi) ?? [];
  const isUsual = (run: string): boolean =>
    /^[a-z]?[€£¥°²³µ½¼×«»§©®™–—‘’“”…•·ºª¡¿\u00a0à]{1,2}[a-z]?$|^([a-z][À-ÿŒœŠšŽž]{1,2}[a-z]?|[À-ÿŒœŠšŽž]{1,2}[a-z])$/i.test(
      run,
    );
  return share(runs, isUsual) > 0.9;
}

const JUDGES = {
  "windows-1252": looksWestern,
  "windows-874": looksThai,
  gbk: looksChinese,
  big5: looksChinese,
} as const;

/** A file's text. A code page is taken only if it alone makes sense of the bytes; otherwise this asks. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): { text: string; guessed?: Encoding } {
  const stated = marked(bytes) ?? chosen;
  const text = decode(bytes, stated ?? "utf-8");
  if (text !== undefined) return { text };
  if (stated) throw refusal(422, "import.notEncoding", { encoding: stated });

  const readings = (Object.keys(JUDGES) as (keyof typeof JUDGES)[]).flatMap((encoding) => {
    const text = decode(bytes, encoding);
    const sample = (text?.match(/[a-z]?[^\0-\x7f]+[a-z]?/gi) ?? []).join(" ").slice(0, SAMPLE_CHARACTERS);
    return text === undefined ? [] : { encoding, text, sample, isLikely: JUDGES[encoding](sample) };
  });
  const [only, ...rivals] = readings.filter(({ isLikely }) => isLikely);
  if (only && rivals.length === 0) return { text: only.text, guessed: only.encoding };
  throw refusal(422, "import.encoding", {
    readings: readings.map(({ encoding, sample }) => `${encoding} “${sample.slice(0, 12)}”`).join(", "),
  });
}
