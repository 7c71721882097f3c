import type { Params, Problem } from "../values/problem.ts";

/** Messages by key. `{name}` stands for a parameter. An English label is its own key. */
export type Messages = Readonly<Record<string, string>>;

/** Words a message. If no catalogue has the key, the English fallback is worded instead, or else shown. */
export type Translate = (key: string, params?: Params, fallback?: string) => string;

/** Earlier catalogues come first. They can word a message of the last, the English one, by its key or by its text. */
export function translator(...catalogues: readonly Messages[]): Translate {
  const [own, english = {}] = [catalogues.slice(0, -1), catalogues.at(-1)];
  function inOwn(key: string): string | undefined {
    for (const messages of own) if (Object.hasOwn(messages, key)) return messages[key];
    return undefined;
  }
  function find(key: string): string | undefined {
    const usual = Object.hasOwn(english, key) ? english[key] : undefined;
    return inOwn(key) ?? (usual && (inOwn(usual) ?? usual));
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

/** Problems for a developer: one a line, each after its locator. */
export function withLocators(
  t: Translate,
  problems: readonly (Problem & { readonly locator: string })[],
): string {
  return problems
    .map(({ locator, code, params }) => `${locator && `${locator}: `}${t(code, params)}`)
    .join("\n");
}
