import type { Context } from "../forms/context.ts";

export interface Theme {
  readonly name: string;
  readonly label: string;
  /** Chooses the defaults, and how the browser draws its own parts. */
  readonly scheme?: "light" | "dark";
  /** Colours or expressions by token. The five main colours are enough. */
  readonly tokens: Readonly<Record<string, string>>;
}

/** Light, dark or high contrast, as the user's system asks. */
export const SYSTEM = "system";

/** A theme of the application's by its name, or one that was made in the editor. */
export type ThemeChoice = string | Theme;

export const shippedThemes: readonly Theme[] = [
  { name: "light", label: "Light", tokens: {} },
  { name: "dark", label: "Dark", scheme: "dark", tokens: {} },
  {
    name: "contrast",
    label: "High contrast",
    tokens: {
      ...{ primary: "#0026a8", info: "#00456b", warning: "#5c3a00", danger: "#8f0000", success: "#004d21" },
      ...{ text: "#000000", "text-muted": "#262626", line: "#6b6b6b", "line-strong": "#000000" },
    },
  },
  {
    name: "paper",
    label: "Paper",
    tokens: {
      ...{ primary: "#8c3f14", info: "#1d5d80", warning: "#7a5200", danger: "#a81f2d", success: "#2c6a2e" },
      ...{ surface: "#fcf9f2", "surface-sunken": "#f3eddf", "text-muted": "{grey + 19%}" },
    },
  },
  {
    name: "forest",
    label: "Forest",
    scheme: "dark",
    tokens: {
      primary: "#7fd6b2",
      info: "#8ccbe8",
      warning: "#e9c877",
      danger: "#ffa199",
      success: "#b3dc7c",
      surface: "#111c19",
    },
  },
];

/** What this user sees: their own choice, or else the company's, or else the system's. */
export function chosenTheme(context: Context | undefined): ThemeChoice {
  return (
    (context?.user.preferences.theme as ThemeChoice | undefined) ?? context?.company.config.theme ?? SYSTEM
  );
}
