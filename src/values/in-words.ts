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

/** An amount as it is written on a cheque: in baht for Thai, and otherwise in English without a currency. */
export function amountInWords(amount: Decimal, language: string): string {
  const rounded = round(amount, 2);
  const [whole = "0", cents = "00"] = rounded.abs().toFixed(2).split(".");
  if (language === "th") {
    const baht = whole === "0" ? (cents === "00" ? "ศูนย์บาท" : "") : `${thai(whole)}บาท`;
    return (
      (rounded.lt(0) ? "ลบ" : "") + baht + (cents === "00" ? "ถ้วน" : `${thai(String(Number(cents)))}สตางค์`)
    );
  }
  const words = `${rounded.lt(0) ? "minus " : ""}${english(whole)} ${cents === "00" ? "only" : `and ${cents}/100`}`;
  return words.charAt(0).toUpperCase() + words.slice(1);
}
