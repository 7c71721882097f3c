import type { VNode } from "preact";
import { jsxTemplate } from "preact/jsx-runtime";
import { renderToString } from "preact-render-to-string";

// Markup that repeats is rendered once. Buttons and lines are most of a document's screen.

const MOST_KEPT = 2000;
const kept = new Map<string, string>();

/** Puts HTML that has been rendered already among TSX. */
export function drawn(html: string): VNode {
  return jsxTemplate([html] as never);
}

export function isDrawn({ props }: VNode): boolean {
  return "tpl" in props;
}

/** For a view that depends on nothing but these props, which must be plain data. */
export function remembered(props: object, view: () => VNode): VNode {
  const key = JSON.stringify(props);
  const html = kept.get(key) ?? renderToString(view());
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(key, html);
  return drawn(html);
}
