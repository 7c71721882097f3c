import { wrap } from "./fonts.ts";
import type { Shape, TextShape } from "./shapes.ts";

// A4, in points. Paper is white whatever the screen's theme, so these colours are its own.
export const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [595.28, 841.89, 42, 553.28, 44, 788];
export const [INK, MUTED, RULE, TINT, ACCENT] = ["#1c2024", "#5b616b", "#c9ced6", "#f1f3f6", "#27408b"];
export const [SIZE, LEADING, PAD] = [9.5, 13.5, 5];

/** Shapes, with how much height they take. */
export interface Block {
  readonly shapes: Shape[];
  readonly height: number;
}

export type Style = Partial<Omit<TextShape, "text" | "x" | "y">>;

export function paragraph(text: string, x: number, top: number, width: number, style: Style = {}): Block {
  const size = style.size ?? SIZE;
  const leading = (LEADING * size) / SIZE;
  const lines = wrap(text, width, size, style.isBold);
  return {
    height: lines.length * leading,
    shapes: lines.map((text, index) => ({
      text,
      x,
      y: top + leading * (index + 0.74),
      size,
      fill: INK,
      ...style,
    })),
  };
}

/** Blocks one below another. Each is made knowing where it starts. */
export function stack(top: number, makers: readonly ((top: number) => Block)[]): Block {
  const shapes: Shape[] = [];
  let height = 0;
  for (const make of makers) {
    const block = make(top + height);
    shapes.push(...block.shapes);
    height += block.height;
  }
  return { shapes, height };
}

export const beside = (...blocks: Block[]): Block => ({
  shapes: blocks.flatMap(({ shapes }) => shapes),
  height: Math.max(0, ...blocks.map(({ height }) => height)),
});
export const gap = (height: number) => (): Block => ({ shapes: [], height });
export const rule = (y: number, from = LEFT, to = RIGHT, stroke = RULE): Shape => ({
  path: `M0 0H${to - from}`,
  x: from,
  y,
  stroke,
  strokeWidth: 0.6,
});
