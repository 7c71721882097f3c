import { type Decimal, round } from "./decimal.ts";

const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = ",,twenty,thirty,forty,fifty,sixty,seventy,eighty,ninety".split(",");
const SCALES = ["", "thousand", "million", "billion", "trillion"];

function belowThousand(number: number): string {
  const [hundreds, rest] = [Math.floor(number / 100), number % 100];
  const tail =
    rest < 20
      ? SMALL[rest]
      : [TENS[Math.floor(rest / 10)], rest % 10 > 0 && SMALL[rest % 10]].filter(Boolean).join("-");
  return [hundreds > 0 && `${SMALL[hundreds]} hundred`, rest > 0 && tail].filter(Boolean).join(" ");
}

function english(digits: string): string {
  const groups = (digits.match(/\d{1,3}(?=(\d{3})*$)/g) ?? []).map(Number);
  const words = groups.flatMap((group, index) =>
    group > 0 ? [belowThousand(group), SCALES[groups.length - index - 1]] : [],
  );
  return words.filter(Boolean).join(" ") || "zero";
}

const THAI_DIGITS = ["", "หนึ่ง", "สอง", "สาม", "สี่", "ห้า", "หก", "เจ็ด", "แปด", "เก้า"];
const THAI_PLACES = ["", "สิบ", "ร้อย", "พัน", "หมื่น", "แสน"];

/** Thai counts in millions. A one after anything larger is เอ็ด, twenty is ยี่สิบ, and ten has no one before it. */
function thai(digits: string): string {
  const words = [...digits].map((digit, index) => {
    const place = digits.length - index - 1;
    const [within, million] = [place % 6, place > 0 && place % 6 === 0 ? "ล้าน" : ""];
    if (digit === "0") return million;
    if (within === 1) return `${{ 1: "", 2: "ยี่" }[digit] ?? THAI_DIGITS[Number(digit)]}สิบ`;
    return (
      (within === 0 && digit === "1" && index > 0 ? "เอ็ด" : THAI_DIGITS[Number(digit)]) +
      (THAI_PLACES[within] ?? "") +
      million
    );
  });
  return words.join("");
}

/** The numerals for money, which a stroke cannot turn into one another. Each script's are in one order. */
const [SIMPLIFIED, TRADITIONAL] = ["零壹贰叁肆伍陆柒捌玖万亿负", "零壹貳參肆伍陸柒捌玖萬億負"];
const CHINESE_PLACES = [
  [100_000_000n, "亿"],
  [10_000n, "万"],
  [1000n, "仟"],
  [100n, "佰"],
  [10n, "拾"],
] as const;

/** Any run of places that are skipped is one 零. */
function chinese(number: bigint): string {
  const place = CHINESE_PLACES.find(([size]) => number >= size);
  if (!place) return SIMPLIFIED.charAt(Number(number));
  const [size, name] = place;
  const rest = number % size;
  const tail = rest === 0n ? "" : (rest * 10n < size ? "零" : "") + chinese(rest);
  return chinese(number / size) + name + tail;
}

function inYuan(whole: bigint, cents: bigint): string {
  if (cents === 0n) return `${chinese(whole)}元整`;
  const [jiao, fen] = [cents / 10n, cents % 10n];
  return [
    whole > 0n && `${chinese(whole)}元`,
    jiao > 0n ? `${chinese(jiao)}角` : whole > 0n && "零",
    fen > 0n && `${chinese(fen)}分`,
  ]
    .filter(Boolean)
    .join("");
}

/** An amount as it is written on a cheque: in baht for Thai, in 元 for Chinese, and otherwise in English without a currency. */
export function amountInWords(amount: Decimal, language: string): string {
  const rounded = round(amount, 2);
  const [whole = "0", cents = "00"] = rounded.abs().toFixed(2).split(".");
  if (language === "th") {
    const baht = whole === "0" ? (cents === "00" ? "ศูนย์บาท" : "") : `${thai(whole)}บาท`;
    return (
      (rounded.lt(0) ? "ลบ" : "") + baht + (cents === "00" ? "ถ้วน" : `${thai(String(Number(cents)))}สตางค์`)
    );
  }
  if (language.startsWith("zh-")) {
    const script = language === "zh-Hant" ? TRADITIONAL : SIMPLIFIED;
    const words = (rounded.lt(0) ? "负" : "") + inYuan(BigInt(whole), BigInt(cents));
    return words.replace(/./g, (character) => script[SIMPLIFIED.indexOf(character)] ?? character);
  }
  const words = `${rounded.lt(0) ? "minus " : ""}${english(whole)} ${cents === "00" ? "only" : `and ${cents}/100`}`;
  return words.charAt(0).toUpperCase() + words.slice(1);
}
