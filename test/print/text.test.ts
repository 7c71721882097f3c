import { expect, test } from "bun:test";
import { decimal } from "daybook";
import { widthOf, wrap } from "../../src/print/fonts.ts";
import { pdfOf } from "../../src/print/pdf.ts";
import { amountInWords } from "../../src/values/in-words.ts";
import { pagesIn } from "../support/pdf.ts";

async function drawn(texts, isBold) {
  const pages = texts.map((text) => ({
    width: 400,
    height: 60,
    shapes: [{ text, x: 10, y: 40, size: 20, isBold }],
  }));
  return pagesIn(await pdfOf(pages, { title: "", author: "", language: "en", attachments: [] }));
}

test.each([false, true])("F7: every glyph and tone mark shows (bold: %p)", async (isBold) => {
  const chinese = "不锈钢螺丝不鏽鋼螺絲";
  const [thai, toneless, han, box] = await drawn(["PO-7 ที่ตั้ง น้ำดื่ม", "PO-7 ทีตัง นำดืม", chinese, "□"], isBold);
  // A tone mark sits above the vowel, where the same words without it leave the page white.
  expect(thai.ink(55, 0, 400, 22)).toBeGreaterThan(toneless.ink(55, 0, 400, 22) + 100);
  const inks = [...chinese].map((_, index) => han.ink(10 + index * 20, 0, 30 + index * 20, 60));
  expect(Math.min(...inks)).toBeGreaterThan(400);
  expect(inks).not.toContain(box.ink(10, 0, 30, 60));
  expect([han.text, thai.text.replaceAll(" ", "")]).toEqual([chinese, "PO-7ที่ตั้งน้ำดื่ม"]);
});

test("F8: Thai breaks between words, inside its column", async () => {
  const width = (30 * 72) / 25.4;
  const lines = wrap("ค่าบริการติดตั้งเครื่องปรับอากาศ", width, 9.5);
  expect(lines.join("|")).toMatch(/^ค่า\|?บริการ\|?ติด\|?ตั้ง\|?เครื่อง\|?ปรับ\|?อากาศ$/);
  expect(lines.map((line) => widthOf(line, 9.5) <= width)).toEqual([true, true]);
});

test.each([
  ["21.50", "th", "ยี่สิบเอ็ดบาทห้าสิบสตางค์"],
  ["31000000", "th", "สามสิบเอ็ดล้านบาทถ้วน"],
  ["2836.04", "zh-Hans", "贰仟捌佰叁拾陆元零肆分"],
  ["-100010001", "zh-Hant", "負壹億零壹萬零壹元整"],
  ["6007.14", "zh-Hant", "陸仟零柒元壹角肆分"],
  ["0.05", "zh-Hans", "伍分"],
  ["0", "zh-Hans", "零元整"],
  ["2836.04", "en", "Two thousand eight hundred thirty-six and 04/100"],
])("F9: %s in words, in %s", (amount, language, words) => {
  expect(amountInWords(decimal(amount), language)).toBe(words);
});
