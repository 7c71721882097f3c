import { nearest } from "../forms/definition/nearest.ts";
import type { Params } from "../values/problem.ts";
import { type Colour, darker, readColour } from "./colours.ts";

export const NAME = "[a-z][a-z0-9-]{0,59}";

const REFERENCE = new RegExp(
  `^\\{\\s*(${NAME})(?:\\s*([-+])\\s*(\\d{1,3}(?:\\.\\d+)?)\\s*%|\\s*\\*\\s*([01](?:\\.\\d+)?|\\.\\d+))?\\s*\\}$`,
);
const MAX_DEPTH = 100;

/** A default that no expression could say, such as a grey with the primary colour's hue. */
export type Derivation = (colourOf: (name: string) => Colour) => Colour;

/** What a token is set to, and on which line of its file. */
export interface Setting {
  readonly value: string | Derivation;
  readonly line?: number;
}

export class ThemeError extends Error {
  constructor(
    readonly code: string,
    readonly params: Params,
    readonly at: { readonly token: string; readonly line?: number },
  ) {
    super(code);
  }
}

/** Works tokens out from their settings, each once. */
export class Palette {
  readonly #known = new Map<string, Colour>();
  readonly #pending: string[] = [];

  constructor(readonly settings: ReadonlyMap<string, Setting>) {}

  /** Throws a `ThemeError` for the setting that is at fault. */
  colourOf(token: string, from: ThemeError["at"] = { token }): Colour {
    const known = this.#known.get(token);
    if (known) return known;
    const setting = this.settings.get(token);
    if (!setting)
      throw new ThemeError(
        "theme.unknown",
        { name: token, nearest: nearest(token, this.settings.keys()) },
        from,
      );
    if (this.#pending.includes(token) || this.#pending.length > MAX_DEPTH) {
      const circle = this.#pending.slice(Math.max(0, this.#pending.indexOf(token)));
      // A default cannot be mended, so the blame goes to a setting that has a line.
      const blamed = circle.findLast((name) => this.settings.get(name)?.line !== undefined) ?? token;
      throw new ThemeError(
        "theme.cycle",
        { path: [...circle, token].join(" → ") },
        { token: blamed, line: this.settings.get(blamed)?.line },
      );
    }
    this.#pending.push(token);
    try {
      const at = { token, line: setting.line };
      const colour =
        typeof setting.value === "string"
          ? this.evaluate(setting.value, at)
          : setting.value((name) => this.colourOf(name, at));
      this.#known.set(token, colour);
      return colour;
    } finally {
      this.#pending.pop();
    }
  }

  evaluate(text: string, at: ThemeError["at"]): Colour {
    const [, name, sign, percent, opacity] = text.trim().match(REFERENCE) ?? [];
    const colour = name ? this.colourOf(name, at) : readColour(text.trim());
    if (!colour || Number(percent) > 100 || Number(opacity) > 1)
      throw new ThemeError("theme.notColour", { text }, at);
    if (sign) return darker(colour, Number(`${sign}${percent}`));
    return opacity ? { ...colour, a: colour.a * Number(opacity) } : colour;
  }
}
