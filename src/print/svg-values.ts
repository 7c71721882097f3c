import type { XmlElement } from "@rgrove/parse-xml";
import { refusal } from "../forms/refusal.ts";

// The numbers, colours and paths of a template.

const ARGUMENTS: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  t: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  a: 7,
  z: 0,
};

export function unsupported(what: string): never {
  throw refusal(422, "template.unsupported", { what });
}

export function numberIn(text: string | undefined, otherwise = 0): number {
  const value =
    text === undefined
      ? otherwise
      : /^\s*-?(\d+\.?\d*|\.\d+)(e-?\d)?(px)?\s*$/.test(text)
        ? Number.parseFloat(text)
        : unsupported(text);
  return Math.abs(value) <= 100_000 ? value : unsupported(String(text));
}

export function colourIn(text: string | undefined): string | undefined {
  if (text === undefined || text === "none" || text === "transparent") return undefined;
  return Bun.color(text, "{rgba}")?.a === 1 ? (Bun.color(text, "HEX") ?? undefined) : unsupported(text);
}

export function checkedPath(path: string): string {
  const commands = path.trim().match(/[a-df-z][^a-df-z]*/gi) ?? [];
  const tidied = commands.map((command) => {
    const numbers = command.slice(1).match(/-?(?:\d+\.?\d*|\.\d+)(?:e-?\d)?|[^\s,]/gi) ?? [];
    const wanted = ARGUMENTS[command.charAt(0).toLowerCase()];
    const isWhole =
      wanted === 0
        ? numbers.length === 0
        : wanted !== undefined && numbers.length > 0 && numbers.length % wanted === 0;
    return isWhole
      ? command.charAt(0) + numbers.map((number) => numberIn(number).toFixed(4)).join(" ")
      : unsupported(`d="${command.slice(0, 30)}"`);
  });
  return /^\s*m/i.test(path) ? tidied.join("") : unsupported(`d="${path.slice(0, 30)}"`);
}

export function pathOf({ name, attributes }: XmlElement): string {
  const n = (key: string): number => numberIn(attributes[key]);
  const [rx, ry] = name === "circle" ? [n("r"), n("r")] : [n("rx"), n("ry")];
  if (name === "rect") return `M${n("x")} ${n("y")}h${n("width")}v${n("height")}h${-n("width")}z`;
  if (name === "line") return `M${n("x1")} ${n("y1")}L${n("x2")} ${n("y2")}`;
  if (name === "circle" || name === "ellipse")
    return `M${n("cx") - rx} ${n("cy")}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;
  return name === "path" ? (attributes.d ?? "") : `M${attributes.points}${name === "polygon" ? "z" : ""}`;
}
