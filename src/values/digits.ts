const THAI_ZERO = 0x0e50;
const FULL_WIDTH_OFFSET = 0xfee0;

/**
 * Maps what Thai and Chinese keyboards produce to ASCII.
 * NFKC would do most of it, but would also turn `5²` into `52`.
 */
export function toAscii(text: string): string {
  return text
    .replace(/[๐-๙]/g, (digit) => String(digit.charCodeAt(0) - THAI_ZERO))
    .replace(/[！-～]/g, (character) => String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replaceAll("。", ".")
    .replaceAll("−", "-")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim();
}

export function pad(number: number, width = 2): string {
  return String(number).padStart(width, "0");
}
