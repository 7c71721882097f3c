import type { Params, Problem } from "../values/problem.ts";

/** Messages by key. `{name}` stands for a parameter. An English label is its own key. */
export type Messages = Readonly<Record<string, string>>;

/** Words a message. If no catalogue has the key, the English fallback is worded instead, or else shown. */
export type Translate = (key: string, params?: Params, fallback?: string) => string;

/** Earlier catalogues come first. */
export function translator(...catalogues: readonly Messages[]): Translate {
  function find(key: string): string | undefined {
    for (const messages of catalogues) if (Object.hasOwn(messages, key)) return messages[key];
    return undefined;
  }
  return (key, params, fallback = key) => {
    const template = find(key) ?? find(fallback) ?? fallback;
    return params && template.includes("{")
      ? template.replace(/\{(\w+)\}/g, (placeholder, name: string) => shorten(params[name] ?? placeholder))
      : template;
  };
}

// Messages quote what was typed, which may be a pasted page.
function shorten(param: string | number): string {
  const text = String(param);
  return text.length > 200 ? `${text.slice(0, 199).toWellFormed()}…` : text;
}

/** Problems as one text. */
export function inWords(t: Translate, problems: readonly Problem[]): string {
  return problems.map(({ code, params }) => t(code, params)).join(" ");
}
