import type { PageStamp } from "../forms/protocol.ts";
import { type Translate, translator } from "../i18n/translate.ts";
import { one } from "./dom.ts";

let words = translator();

/** Takes the script's messages from the page, at the start and after a change of language. */
export function readMessages(): void {
  words = translator(
    JSON.parse(one<HTMLMetaElement>(document, "meta[name=daybook-messages]")?.content ?? "{}"),
  );
}

readMessages();

export const t: Translate = (key, params) => words(key, params);

export function isInView(element: Element): boolean {
  return element.getRootNode() === document;
}

/** The frame that holds an element or, for one in a dialog or the menu, the frame in view. */
export function frameOf(element?: Element): HTMLElement | undefined {
  return element?.closest<HTMLElement>(".frame") ?? one(document, ".frame");
}

export function screenOf(element?: Element): HTMLElement | undefined {
  return one(frameOf(element), ".screen");
}

export function stampOf(element: Element): PageStamp | undefined {
  const stamp = screenOf(element)?.dataset.page;
  return stamp ? JSON.parse(stamp) : undefined;
}

/** A component of the source's frame, or else of the page around the frames. */
export function byId(source: Element, id: string): HTMLElement {
  const component = one(frameOf(source), `#${CSS.escape(id)}`) ?? document.getElementById(id);
  if (!component) throw new Error(`There is no component with the id "${id}"`);
  return component;
}
