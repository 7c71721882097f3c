import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { mediaTypeOf } from "../files/media-type.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { nearest } from "../forms/definition/nearest.ts";
import { refusal } from "../forms/refusal.ts";
import { PLACEHOLDER, placeholdersOf } from "./placeholders.ts";
import type { Box, Paint, Shape, TextShape } from "./shapes.ts";
import { checkedPath, colourIn, numberIn, pathOf, unsupported } from "./svg-values.ts";

// Reads the part of SVG that docs/printing.md lists. Anything else is refused, rather than drawn wrongly.

type Showing = "every" | "first" | "last" | "continued" | "following";

export interface Item {
  readonly shape: Shape | (Box & { readonly slot: "logo" | "qr" });
  readonly show: Showing;
  readonly isRepeated: boolean;
  /** A text wraps at this width. */
  readonly wrapWidth?: number;
}

export interface Template {
  readonly width: number;
  readonly height: number;
  readonly items: Item[];
  row?: { readonly top: number; readonly height: number; readonly bottom: number };
}

const MOST_ELEMENTS = 5000;
const POINTS = { "": 0.75, px: 0.75, pt: 1, mm: 72 / 25.4, cm: 72 / 2.54, in: 72 } as const;
const SKIPPED = /^(title|desc|metadata|sodipodi:namedview)$/;
const INHERITED = ["fill", "stroke", "stroke-width", "font-size", "font-weight", "text-anchor"];
const HARMLESS =
  /^(id|version|xmlns.*|\w+:.*|font-family|line-height|stroke-line(cap|join)|stroke-miterlimit|data-(repeat|height|bottom|show|width))$/;
const GEOMETRY: Readonly<Record<string, string>> = {
  svg: "width height viewBox",
  g: "",
  rect: "x y width height",
  line: "x1 y1 x2 y2",
  circle: "cx cy r",
  ellipse: "cx cy rx ry",
  polyline: "points",
  polygon: "points",
  path: "d",
  text: "x y",
  image: "x y width height href",
};

interface Inherited {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly style: Readonly<Record<string, string>>;
  readonly show: Showing;
  readonly isRepeated: boolean;
  readonly depth: number;
}

function within(outer: Inherited, { name, attributes }: XmlElement): Inherited {
  const declared = (attributes.style ?? "")
    .split(";")
    .filter((part) => part.trim())
    .map((part) => part.split(":").map((half) => half.trim()));
  const style = { ...outer.style };
  for (const [key = "", value = ""] of [...Object.entries(attributes), ...declared]) {
    if (INHERITED.includes(key)) style[key] = value;
    else if (
      !["style", "transform", ...(GEOMETRY[name]?.split(" ") ?? [])].includes(key) &&
      !HARMLESS.test(key) &&
      !(/opacity$/.test(key) && value === "1")
    )
      unsupported(`<${name} ${key}>`);
  }
  let { x, y, scale } = outer;
  for (const step of attributes.transform?.match(/\w+\([^)]*\)|\S/g) ?? []) {
    const [kind, ...given] = step.split(/[(),\s]+/).filter(Boolean);
    const [first = 0, second] = given.map((part) => numberIn(part));
    if (kind === "translate") [x, y] = [x + first * scale, y + (second ?? 0) * scale];
    else scale *= kind === "scale" && first > 0 && (second ?? first) === first ? first : unsupported(step);
  }
  const show = attributes["data-show"] ?? outer.show;
  if (
    !/^(every|first|last|continued|following)$/.test(show) ||
    (show !== "every" && (outer.isRepeated || "data-repeat" in attributes)) ||
    outer.depth > 30 ||
    scale > 1000 ||
    scale < 0.001
  )
    unsupported(`<${name} data-show="${show}">`);
  return {
    x,
    y,
    scale,
    style,
    show: show as Showing,
    isRepeated: outer.isRepeated || "data-repeat" in attributes,
    depth: outer.depth + 1,
  };
}

/** Drawing programs put a text into one `tspan`, whose place and style then count. */
function flattened(text: XmlElement): XmlElement {
  const [span, ...others] = text.children.filter((child) => child instanceof XmlElement);
  if (!span) return text;
  if (others.length > 0 || span.name !== "tspan" || span.text.trim() !== text.text.trim())
    unsupported("<text> with several parts");
  const style = `${text.attributes.style ?? ""};${span.attributes.style ?? ""}`;
  return flattened(new XmlElement("text", { ...text.attributes, ...span.attributes, style }, span.children));
}

function shapeOf(element: XmlElement, { x, y, scale, style }: Inherited): Item["shape"] {
  const { name, attributes } = element;
  const at = { x: x + numberIn(attributes.x) * scale, y: y + numberIn(attributes.y) * scale };
  if (name === "text") {
    const anchor =
      (["start", "middle", "end"] as const).find((anchor) => anchor === (style["text-anchor"] ?? "start")) ??
      unsupported("text-anchor");
    const isBold = /bold|[6-9]00/.test(style["font-weight"] ?? "");
    if (colourIn(style.stroke)) unsupported("<text stroke>");
    return {
      ...at,
      text: element.text.trim().replace(/\s+/g, " "),
      size: Math.max(1, numberIn(style["font-size"], 16) * scale),
      isBold,
      anchor,
      fill: colourIn(style.fill),
    } satisfies TextShape;
  }
  if (name === "image") {
    const box = {
      ...at,
      width: numberIn(attributes.width) * scale,
      height: numberIn(attributes.height) * scale,
    };
    const href = attributes.href ?? attributes["xlink:href"] ?? "";
    if (href === "{logo}" || href === "{qr}") return { ...box, slot: href === "{qr}" ? "qr" : "logo" };
    const image = Buffer.from(href.match(/^data:image\/\w+;base64,(.*)$/s)?.[1] ?? "", "base64");
    const mediaType = mediaTypeOf(image, "");
    return /png|jpeg/.test(mediaType)
      ? { ...box, image, mediaType }
      : unsupported(`<image href="${href.slice(0, 30)}">`);
  }
  const paint: Paint = {
    fill: name === "line" ? undefined : colourIn(style.fill ?? "black"),
    stroke: colourIn(style.stroke),
    strokeWidth: numberIn(style["stroke-width"], 1),
  };
  return { path: checkedPath(pathOf(element)), x, y, scale, ...paint };
}

function collect(template: Template, element: XmlElement, outer: Inherited): void {
  const { name, attributes, children } = element;
  if (SKIPPED.test(name) || (name === "defs" && !children.some((child) => child instanceof XmlElement)))
    return;
  if (
    !Object.hasOwn(GEOMETRY, name) ||
    (name === "svg" && outer.depth > 0) ||
    template.items.length > MOST_ELEMENTS
  )
    unsupported(`<${name}>`);
  const inner = within(outer, element);
  if ("data-repeat" in attributes) {
    const [height, bottom] = [
      numberIn(attributes["data-height"]) * inner.scale,
      outer.y + numberIn(attributes["data-bottom"]) * outer.scale,
    ];
    if (template.row || name !== "g" || height < 1 || bottom < inner.y + height)
      throw refusal(422, "template.row");
    template.row = { top: inner.y, height, bottom };
  }
  if (name === "svg" || name === "g") {
    for (const child of children)
      if (child instanceof XmlElement)
        collect(template, child.name === "text" ? flattened(child) : child, inner);
    return;
  }
  const wrapWidth = numberIn(attributes["data-width"]) * inner.scale || undefined;
  template.items.push({
    shape: shapeOf(element, inner),
    show: inner.show,
    isRepeated: inner.isRepeated,
    wrapWidth,
  });
}

export function readTemplate(svg: string, definition: Definition): Template {
  let root: XmlElement | null;
  try {
    root = parseXml(svg).root;
  } catch (error) {
    throw refusal(422, "template.notSvg", { line: error instanceof XmlError ? error.line : 1 });
  }
  if (root?.name !== "svg") throw refusal(422, "template.notSvg", { line: 1 });
  const [width = 0, height = 0] = [root.attributes.width, root.attributes.height].map((length = "") => {
    const [, amount, unit = ""] = length.match(/^(\d+\.?\d*)(px|pt|mm|cm|in)?$/) ?? [];
    return Number(amount) * POINTS[unit as keyof typeof POINTS];
  });
  const [left = 0, top = 0, across = width / POINTS.px] =
    root.attributes.viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map((part) => numberIn(part)) ?? [];
  if (!(Math.min(width, height) >= 50 && Math.max(width, height) <= 5000 && across > 0))
    throw refusal(422, "template.size");
  const [template, scale]: [Template, number] = [{ width, height, items: [] }, width / across];
  collect(template, root, {
    x: -left * scale,
    y: -top * scale,
    scale,
    style: {},
    show: "every",
    isRepeated: false,
    depth: 0,
  });

  const known = placeholdersOf(definition);
  for (const { shape, isRepeated } of template.items) {
    for (const [, name = ""] of "text" in shape ? shape.text.matchAll(PLACEHOLDER) : []) {
      if (!known.includes(name))
        throw refusal(422, "template.placeholder", { name, known: nearest(name, known) });
      if (name.startsWith("lines.") && !isRepeated) throw refusal(422, "template.row");
    }
  }
  return template;
}
