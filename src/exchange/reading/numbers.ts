import { decimal } from "../../values/decimal.ts";
import { toAscii } from "../../values/digits.ts";
import { type Parsed, refuse } from "../../values/problem.ts";

export type Mark = "." | ",";

const CURRENCY = /^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?|Fr\.)\s*|\s*(?:\p{Sc}|[A-Z]{3}|บาท|元|kr\.?|zł)$/gu;

/** The digits and separators of a number as people write it in a file, apart from its sign and symbols. */
function bodyOf(text: string): { body: string; isNegative: boolean; isPercent: boolean } {
  let [body, isNegative] = [toAscii(text).replace(/^[–—]/, "-"), false];
  const isPercent = body.includes("%");
  // The sign may stand inside the currency symbol or outside it.
  for (let pass = 0; pass < 2; pass++) {
    body = body.replace("%", "").trim().replace(CURRENCY, "");
    const signed = isNegative ? null : body.match(/^\((.*)\)$|^-(.*)$|^(.*)-$/);
    if (signed) [body, isNegative] = [signed[1] ?? signed[2] ?? signed[3] ?? "", true];
  }
  return { body: body.trim().replace(/^\+/, ""), isNegative, isPercent };
}

function digitsUnder(body: string, mark: Mark): string | undefined {
  const [, mantissa = body, exponent] = body.match(/^(\d(?:[.,]\d+)?)(e[+-]\d{1,2})$/i) ?? [];
  const [whole = "", fraction = "", ...rest] = mantissa.split(mark);
  const grouped = /^[1-9]\d{0,2}(?:([., '])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
  if (
    rest.length > 0 ||
    !/^\d*$/.test(fraction) ||
    whole + fraction === "" ||
    !(/^\d*$/.test(whole) || grouped.test(whole))
  )
    return undefined;
  return `0${whole.replace(/\D/g, "")}.${fraction}0${exponent ?? ""}`;
}

/** The decimal mark that a file uses, if its numbers show one and only one. */
export function markOf(texts: Iterable<string>): Mark | undefined {
  const shown = new Set<Mark>();
  for (const text of texts) {
    const { body } = /^-?\d+$/.test(text) ? { body: "" } : bodyOf(text);
    const fitting = ([".", ","] as const).filter((mark) => digitsUnder(body, mark));
    if (fitting.length === 1 && fitting[0]) shown.add(fitting[0]);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** A plain decimal. Without a mark for the file, only a number that needs none is read. */
export function readFileNumber(text: string, mark: Mark | undefined, mayBePercent: boolean): Parsed<string> {
  if (/^-?\d+$/.test(text) || (mark === "." && /^-?\d+\.\d+$/.test(text))) return { value: text };
  const { body, isNegative, isPercent } = bodyOf(text);
  const [point, comma] = [digitsUnder(body, "."), digitsUnder(body, ",")];
  const digits = mark ? { ".": point, ",": comma }[mark] : point === comma ? point : undefined;
  if (digits === undefined && !mark && (point || comma)) return refuse("import.mark", { text });
  if (digits === undefined || (isPercent && !mayBePercent))
    return refuse("number.invalid", { text, example: mark === "," ? "1.234,56" : "1,234.56" });
  return {
    value: decimal(digits)
      .times(isNegative ? -1 : 1)
      .toFixed(),
  };
}
