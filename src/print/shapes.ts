import { encode } from "uqr";

// What a page is drawn from, in points from its top left corner. The default layout and templates both make these.

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextShape {
  readonly text: string;
  readonly x: number;
  /** Of its baseline. */
  readonly y: number;
  readonly size: number;
  readonly isBold?: boolean;
  readonly anchor?: "start" | "middle" | "end";
  readonly fill?: string;
}

export type Shape =
  | TextShape
  /** SVG path data, moved to x and y and scaled. */
  | (Paint & { readonly path: string; readonly x: number; readonly y: number; readonly scale?: number })
  | (Box & { readonly image: Uint8Array; readonly mediaType: string });

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly shapes: Shape[];
}

export function rectangle({ x, y, width, height }: Box, paint: Paint): Shape {
  return { path: `M0 0H${width}V${height}H0Z`, x, y, ...paint };
}

/** A QR code's dark modules as path data, one unit each, with the quiet zone that readers need. */
export function qrPath(text: string): { path: string; size: number } {
  const { data, size } = encode(text, { ecc: "M", border: 2 });
  const rows = data.map((row) => row.map(Number).join(""));
  return {
    size,
    path: rows
      .flatMap((row, y) =>
        [...row.matchAll(/1+/g)].map(({ 0: run, index }) => `M${index} ${y}h${run.length}v1h-${run.length}z`),
      )
      .join(""),
  };
}

export function qrShape(text: string, { x, y, width, height }: Box): Shape {
  const { path, size } = qrPath(text);
  return { path, x, y, scale: Math.min(width, height) / size, fill: "#000000" };
}
