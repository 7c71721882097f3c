import type { VNode } from "preact";
import { jsxTemplate } from "preact/jsx-runtime";
import { renderToString } from "preact-render-to-string";
import { BoundedCache } from "../../src/app/bounded-cache.ts";

// Markup that repeats is rendered once. Buttons and lines are most of a document's screen.

const MOST_KEPT = 2000;
const kept = new BoundedCache<string>(MOST_KEPT);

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
  return drawn(kept.get(key) ?? kept.keep(key, renderToString(view())));
}
