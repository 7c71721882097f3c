import { NAME, type Setting, ThemeError } from "./expression.ts";
import type { Theme } from "./themes.ts";

export const MAX_THEME_LENGTH = 6000;

const SET = new RegExp(`^set\\s*\\{(${NAME})\\}\\s*=\\s*(.*?);?$`);

/** What a `set {name} = …` line sets. */
export function settingIn(text: string, line: number): [string, Setting] | undefined {
  const [, name, value = ""] = text.trim().match(SET) ?? [];
  return name ? [name, { value, line }] : undefined;
}

export function writeTheme({ scheme = "light", tokens }: Theme): string {
  const lines = Object.entries(tokens).map(([name, value]) => `set {${name}} = ${value}\n`);
  return `scheme = ${scheme}\n${lines.join("")}`;
}

/** A file has `scheme = light` or `dark`, and one `set` on each other line. */
export function readTheme(text: string): { theme: Theme; settings: Map<string, Setting> } {
  if (text.length > MAX_THEME_LENGTH)
    throw new ThemeError("theme.tooLong", { most: MAX_THEME_LENGTH }, { token: "", line: 1 });
  const settings = new Map<string, Setting>();
  let scheme: Theme["scheme"] = "light";
  for (const [index, line] of text.split(/\r\n|\r|\n/).entries()) {
    const [setting, stated] = [
      settingIn(line, index + 1),
      line.trim().match(/^scheme\s*=\s*(light|dark)$/)?.[1],
    ];
    if (setting) settings.set(...setting);
    else if (stated) scheme = stated as Theme["scheme"];
    else if (line.trim())
      throw new ThemeError("theme.notSetting", { text: line }, { token: "", line: index + 1 });
  }
  const tokens = Object.fromEntries([...settings].map(([name, { value }]) => [name, String(value)]));
  return { theme: { name: "custom", label: "", scheme, tokens }, settings };
}
