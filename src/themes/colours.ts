/** Channels from 0 to 255, and opacity from 0 to 1. */
export interface Colour {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

const within = (value: number, highest: number): number => Math.max(0, Math.min(value, highest));

/** Any CSS colour that means the same everywhere. */
export function readColour(text: string): Colour | undefined {
  if (!/^(#[\da-f]{3,8}|[a-z]{3,20}|(rgb|hsl)a?\([\d\s.,%/]{1,60}\))$/i.test(text)) return undefined;
  return Bun.color(text, "{rgba}") ?? undefined;
}

/** All that ever reaches a style sheet of what was typed. */
export function hexOf({ r, g, b, a }: Colour): string {
  const channels = a < 1 ? [r, g, b, a * 255] : [r, g, b];
  return `#${Uint8Array.from(channels, (channel) => Math.round(within(channel, 255))).toHex()}`;
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const part = (name: keyof Colour): number => from[name] + (to[name] - from[name]) * share;
  return { r: part("r"), g: part("g"), b: part("b"), a: part("a") };
}

function lightnessOf({ r, g, b }: Colour): number {
  return (Math.max(r, g, b) + Math.min(r, g, b)) / 510;
}

/** The same hue at another HSL lightness, with a share of its saturation. */
export function shade(colour: Colour, wanted: number, saturation = 1): Colour {
  const [before, after] = [lightnessOf(colour), within(wanted, 1)];
  const room = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);
  const scale = room(before) > 0 ? (saturation * room(after)) / room(before) : 0;
  const channel = (value: number): number => 255 * after + (value - 255 * before) * scale;
  return { r: channel(colour.r), g: channel(colour.g), b: channel(colour.b), a: colour.a };
}

export function darker(colour: Colour, percent: number): Colour {
  return shade(colour, lightnessOf(colour) - percent / 100);
}

function luminanceOf({ r, g, b }: Colour): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** WCAG's ratio, from 1 to 21, of a colour that is laid over an opaque one. */
export function contrastOf(front: Colour, back: Colour): number {
  const levels = [mix(back, front, front.a), back].map((colour) => luminanceOf(colour) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
