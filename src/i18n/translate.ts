import type { Params } from "../values/problem.ts";

/** Messages by key. `{name}` stands for a parameter. */
export type Messages = Readonly<Record<string, string>>;

/** Words a message. A key that the catalogue lacks gives the fallback, or else the key itself. */
export type Translate = (key: string, params?: Params, fallback?: string) => string;

export function translator(messages: Messages): Translate {
  return (key, params = {}, fallback = key) => {
    const template = (Object.hasOwn(messages, key) ? messages[key] : undefined) ?? fallback;
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      shorten(params[name] ?? placeholder),
    );
  };
}

// Messages quote what was typed, which may be a pasted page.
function shorten(param: string | number): string {
  const text = String(param);
  return text.length > 200 ? `${text.slice(0, 199).toWellFormed()}…` : text;
}
