import { type Decimal, decimal, placesOf } from "./decimal.ts";
import { type Notation, SEPARATORS } from "./formats.ts";

/** Reads one unsigned number. Groups must be whole, or `7,5` would silently become 75. */
export function readNumeral(text: string, { separators }: Notation): Decimal | undefined {
  const { group, mark } = SEPARATORS[separators];
  const [whole = "", fraction = "", ...rest] = text.split(mark);
  const groups = group ? whole.split(group) : [whole];
  const wellGrouped =
    groups.length === 1
      ? /^\d*$/.test(whole)
      : groups.every((digits, index) => (index === 0 ? /^[1-9]\d{0,2}$/ : /^\d{3}$/).test(digits));
  if (!wellGrouped || rest.length > 0 || !/^\d*$/.test(fraction) || whole + fraction === "") return undefined;
  return decimal(`0${groups.join("")}.${fraction}0`);
}

/** At least `places` decimals, and more if the value has them: a stored digit is never hidden. */
export function plainNumeral(value: Decimal, places: number): string {
  // Padded here, since `toFixed` would copy and round what needs no rounding.
  const [own, text] = [placesOf(value), value.toFixed()];
  return own >= places ? text : `${text}${own === 0 ? "." : ""}${"0".repeat(places - own)}`;
}

export function writeNumeral(value: Decimal, places: number, { separators }: Notation): string {
  const { group, mark } = SEPARATORS[separators];
  const [whole = "", fraction] = plainNumeral(value, places).split(".");
  const grouped = whole.length <= 3 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, group);
  return fraction ? grouped + mark + fraction : grouped;
}
