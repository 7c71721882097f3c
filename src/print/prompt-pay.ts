import type { Decimal } from "../values/decimal.ts";
import { pad } from "../values/digits.ts";

const tagged = (tag: string, value: string): string => tag + pad(value.length) + value;

/** CRC-16/CCITT-FALSE, as EMV payment codes use it. */
function crc16(text: string): string {
  let crc = 0xffff;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1) & 0xffff;
  }
  return crc.toString(16).toUpperCase().padStart(4, "0");
}

/** A mobile number, a tax or citizen ID, or an e-wallet ID. */
export function promptPayAccount(id: string): string | undefined {
  const digits = id.replace(/[\s-]/g, "");
  if (/^0\d{9}$/.test(digits)) return tagged("01", `0066${digits.slice(1)}`);
  return /^(\d{13}|\d{15})$/.test(digits) ? tagged(digits.length === 13 ? "02" : "03", digits) : undefined;
}

/** The text of a QR code that pays an amount in baht, if there is anything to pay and anywhere to pay it. */
export function promptPay(id: string, amount: Decimal): string | undefined {
  const account = promptPayAccount(id);
  if (!account || amount.lte(0)) return undefined;
  const parts = {
    "00": "01",
    "01": "12",
    29: tagged("00", "A000000677010111") + account,
    53: "764",
    54: amount.toFixed(2),
    58: "TH",
  };
  const payload = `${Object.entries(parts)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([tag, value]) => tagged(tag, value))
    .join("")}6304`;
  return payload + crc16(payload);
}
