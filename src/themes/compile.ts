import { readFileSync } from "node:fs";
import type { Application } from "../app/application.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { contrastOf, hexOf } from "./colours.ts";
import { Palette, type Setting, ThemeError } from "./expression.ts";
import { readTheme, settingIn, writeTheme } from "./theme-file.ts";
import type { Theme } from "./themes.ts";
import type { Token } from "./tokens.ts";

/** A module's `*.dynamic.css` file. */
interface DynamicSheet {
  readonly path: string;
  readonly lines: readonly string[];
}

export const isDynamicSheet = (path: string): boolean => path.endsWith(".dynamic.css");

// A CSS block always has a colon, so braces round these characters alone are a reference.
const IN_BRACES = /\{\s*[a-z][\w\s.%*+-]*\}/g;

export function dynamicSheetsOf({ modules }: Application): DynamicSheet[] {
  const paths = modules.flatMap(({ assets = [] }) => assets.filter(isDynamicSheet));
  return paths.map((path) => ({ path, lines: readFileSync(path, "utf8").split(/\r?\n/) }));
}

export function tokensOf({ parts }: Application): [string, Token][] {
  return [...parts.tokenGroups.values()].flatMap(({ tokens }) => Object.entries(tokens));
}

function defaultsOf(application: Application, { scheme }: Theme): [string, Setting][] {
  return tokensOf(application).map(([name, token]) => [
    name,
    { value: (scheme === "dark" && token.dark) || token.default },
  ]);
}

/** Reads a theme's file, and finds every fault in it. */
export function checkedTheme(
  application: Application,
  text: string,
): { theme: Theme; palette: Palette; faults: ThemeError[] } {
  const { theme, settings } = readTheme(text);
  const defaults = new Map(defaultsOf(application, theme));
  const palette = new Palette(
    new Map([...defaults, ...[...settings].filter(([name]) => defaults.has(name))]),
  );
  const faults = new Map<string, ThemeError>();
  for (const [token, { line }] of settings) {
    try {
      palette.colourOf(token, { token, line });
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
      faults.set(error.at.token, error);
    }
  }
  return { theme, palette, faults: [...faults.values()] };
}

/** The pairs that fall short of WCAG AA. */
export function weakPairsOf(
  application: Application,
  palette: Palette,
): { front: string; back: string; ratio: string; least: number }[] {
  return tokensOf(application).flatMap(([front, { on = [], contrast: least = 4.5 }]) =>
    on.flatMap((back) => {
      const ratio = contrastOf(palette.colourOf(front), palette.colourOf(back));
      return ratio < least ? { front, back, ratio: (Math.floor(ratio * 10) / 10).toFixed(1), least } : [];
    }),
  );
}

function propertiesOf(palette: Palette, names: Iterable<string>): string {
  return [...names].map((name) => `--${name}:${hexOf(palette.colourOf(name))};`).join("");
}

function compileSheet({ lines }: DynamicSheet, theme: Theme, outer: Palette): string {
  const own = new Map(
    lines.map((text, index) => settingIn(text, index + 1)).filter((setting) => setting !== undefined),
  );
  const palette = new Palette(new Map([...outer.settings, ...own]));
  const rules = lines.map((text, index) =>
    settingIn(text, 0)
      ? ""
      : text.replace(IN_BRACES, (reference) => {
          const name = reference.slice(1, -1).trim();
          if (name === "theme") return theme.name;
          const colour = palette.evaluate(reference, { token: name, line: index + 1 });
          return palette.settings.has(name) ? `var(--${name})` : hexOf(colour);
        }),
  );
  return `:root{${propertiesOf(palette, own.keys())}}${rules.join("\n")}`;
}

function compileTheme(application: Application, sheets: readonly DynamicSheet[], theme: Theme): string {
  const { palette, faults } = checkedTheme(application, writeTheme(theme));
  // A token of a module that has been removed since does no harm.
  const fault = faults.find(({ at }) => palette.settings.has(at.token));
  if (fault) throw fault;
  const root = `:root{color-scheme:${theme.scheme ?? "light"};${propertiesOf(palette, palette.settings.keys())}}`;
  const added = sheets.map((sheet) => {
    try {
      return compileSheet(sheet, theme, palette);
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
      throw new SetupError(
        `${sheet.path}, line ${error.at.line}: ${application.t(error.code, error.params)}`,
      );
    }
  });
  return [root, ...added].join("\n");
}

/** A theme's style sheet. An unknown name, such as `system`, follows the browser's settings. */
export function styleSheetOf(
  application: Application,
  sheets: readonly DynamicSheet[],
  choice: string | Theme,
): string {
  const theme = typeof choice === "string" ? application.parts.themes.get(choice) : choice;
  if (theme) return compileTheme(application, sheets, theme);
  const named = (name: string): string => styleSheetOf(application, sheets, name);
  return `${named("light")}@media (prefers-color-scheme:dark){${named("dark")}}@media (prefers-contrast:more){${named("contrast")}}`;
}

/** Compiles the application's own themes, so that a mistake in one stops the start. */
export function checkThemes(application: Application, sheets: readonly DynamicSheet[]): string {
  const compiled = [...application.parts.themes.values()].map((theme) => {
    try {
      const [fault] = checkedTheme(application, writeTheme(theme)).faults;
      if (fault) throw fault;
      return styleSheetOf(application, sheets, theme);
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
      throw new SetupError(
        `In the theme "${theme.name}", at "${error.at.token}": ${application.t(error.code, error.params)}`,
      );
    }
  });
  return compiled.join("");
}
