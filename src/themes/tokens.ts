import type { Context } from "../forms/context.ts";
import { type Colour, contrastOf, mix, shade } from "./colours.ts";
import type { Derivation } from "./expression.ts";

export interface Token {
  /** A colour or an expression. */
  readonly default: string | Derivation;
  /** In its place, for dark themes. */
  readonly dark?: string | Derivation;
  readonly description?: string;
  /** The tokens that it is read against, for the contrast warnings. */
  readonly on?: readonly string[];
  /** The least contrast, if it is not text's 4.5. */
  readonly contrast?: number;
}

/** A section of the theme editor. Each token becomes the custom property of its name. */
export interface TokenGroup {
  readonly name: string;
  readonly label: string;
  readonly tokens: Readonly<Record<string, Token>>;
  /** TSX that shows the tokens in use. */
  preview?(context: Context): object;
}

const MAIN_COLOURS = ["primary", "info", "warning", "danger", "success"] as const;

const GROUNDS = ["surface", "surface-sunken"];
const EVERY_GROUND = [...GROUNDS, "surface-hover", "surface-selected"];
const WHITE: Colour = { r: 255, g: 255, b: 255, a: 1 };

const grey =
  (lightness: number): Derivation =>
  (colourOf) =>
    shade(colourOf("primary"), lightness, 0.12);
const blend =
  (from: string, to: string, share: number): Derivation =>
  (colourOf) =>
    mix(colourOf(from), colourOf(to), share);

const onPrimary: Derivation = (colourOf) => {
  const [primary, black] = [colourOf("primary"), grey(0.07)(colourOf)];
  return contrastOf(WHITE, primary) >= contrastOf(black, primary) ? WHITE : black;
};

const group = (name: string, label: string, tokens: TokenGroup["tokens"]): TokenGroup => ({
  name,
  label,
  tokens,
});

export const standardTokens: readonly TokenGroup[] = [
  group("main", "Main colours", {
    primary: { default: "#3451b2", dark: "#9eb1ff", on: GROUNDS },
    info: { default: "#0b6a9e", dark: "#75c7f0", on: GROUNDS },
    warning: { default: "#8a5a00", dark: "#f1c164", on: GROUNDS },
    danger: { default: "#b42323", dark: "#ff9592", on: GROUNDS },
    success: { default: "#1b7a43", dark: "#6ad69b", on: GROUNDS },
  }),
  group("shades", "Greys and shades", {
    "grey-light": { default: grey(0.965), dark: grey(0.92) },
    grey: { default: grey(0.54), dark: grey(0.5) },
    "grey-dark": { default: grey(0.125), dark: grey(0.1) },
    ...Object.fromEntries(
      MAIN_COLOURS.flatMap((name) => [
        [`${name}-lighter`, { default: `{${name} - 10%}` }],
        [`${name}-darker`, { default: `{${name} + 10%}` }],
      ]),
    ),
  }),
  group("text", "Text and surfaces", {
    text: { default: "{grey-dark}", dark: "{grey-light}", on: EVERY_GROUND },
    "text-muted": { default: "{grey + 15%}", dark: "{grey - 20%}", on: EVERY_GROUND },
    "on-primary": { default: onPrimary, on: MAIN_COLOURS },
    surface: { default: "#ffffff", dark: "{grey-dark}" },
    "surface-sunken": { default: "{grey-light}", dark: "{surface - 3%}" },
    "surface-hover": { default: blend("surface", "text", 0.09) },
    "surface-selected": {
      default: blend("surface", "primary", 0.11),
      dark: blend("surface", "primary", 0.17),
    },
    line: { default: blend("surface", "text", 0.13) },
    "line-strong": { default: "{grey}", on: ["surface"], contrast: 3 },
    shadow: { default: "{grey-dark * 0.2}", dark: "#00000099" },
  }),
  group("fields", "Fields", {
    "required-mark": { default: "{danger}", on: ["surface"] },
    "required-background": { default: "{surface}" },
    "required-text": { default: "{text}", on: ["required-background"] },
    "disabled-background": { default: "{surface-sunken}" },
    "disabled-text": { default: "{text-muted}", on: ["disabled-background"] },
  }),
  group("workspace", "Header, menu, tabs and home", {
    "header-background": { default: "{surface}" },
    "header-text": { default: "{text}", on: ["header-background"] },
    "menu-background": { default: "{surface-sunken}" },
    "menu-text": { default: "{text}", on: ["menu-background"] },
    "menu-muted": { default: blend("menu-background", "menu-text", 0.72), on: ["menu-background"] },
    "tabs-background": { default: "{surface-sunken}" },
    "tabs-text": { default: "{text-muted}", on: ["tabs-background"] },
    "home-background": { default: "{surface}" },
    "home-heading": { default: "{text}", on: ["home-background"] },
  }),
];
