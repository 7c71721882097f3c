import htmx from "htmx.org";
import type { InternalStep } from "../forms/steps.ts";
import { defineStep, run } from "./steps.ts";

type Swapping = { sourceElement: HTMLElement; steps?: InternalStep[] };

const preparers: ((root: Element) => void)[] = [];
const swapStyles = new Map<string, (target: HTMLElement, content: Element) => void>();

/** Adds a value that `hx-swap` and `hx-swap-oob` can take. */
export function addSwapStyle(name: string, apply: (target: HTMLElement, content: Element) => void): void {
  swapStyles.set(name, apply);
}

export function dataIn(steps: readonly InternalStep[] = []): unknown {
  return steps.findLast((step) => "deliver" in step)?.deliver;
}

// Whoever asked hands it on, with the event that follows the reply.
defineStep("deliver", () => {});

/**
 * Puts a reply's out-of-band parts in place and starts its steps. The rest of it replaces `target`, or is dropped.
 * Resolves to the reply's one-off data.
 */
export async function swap(source: HTMLElement, text: string, target?: Element): Promise<unknown> {
  const swapping = {
    text,
    sourceElement: source,
    target: target ?? source,
    swap: target ? "outerHTML" : "none",
  };
  await htmx.swap(swapping);
  return dataIn((swapping as Swapping).steps);
}

/** Makes elements that the script put in place work like those that a reply did. */
export function adopt(element: Element): void {
  htmx.process(element);
}

// Nothing settles later, so a swap is whole before the next key is handled.
Object.assign(htmx.config, { history: false, defaultSettleDelay: 0, defaultTimeout: 0 });

htmx.registerExtension("daybook", {
  handle_swap(style: string, target: HTMLElement, fragment: DocumentFragment): Element[] | false {
    const apply = swapStyles.get(style);
    if (!apply || !fragment.firstElementChild) return false;
    apply(target, fragment.firstElementChild);
    return [];
  },
  htmx_after_process(root: Element): void {
    for (const prepare of preparers) prepare(root);
  },
  htmx_process_steps(template: HTMLElement, { ctx }: { ctx: Swapping }): void {
    ctx.steps = [...(ctx.steps ?? []), ...JSON.parse(template.dataset.steps ?? "")];
  },
  htmx_after_swap(_: Element, { ctx }: { ctx: Swapping }): void {
    run(ctx.steps ?? [], ctx.sourceElement).catch(reportError);
  },
});

/** Calls `prepare` for every element that matches, at first paint or when it arrives in a reply. */
export function whenAdded(selector: string, prepare: (element: HTMLElement) => void): void {
  const prepared = new WeakSet<Element>();
  preparers.push((root) => {
    for (const element of [root, ...root.querySelectorAll(selector)]) {
      if (prepared.has(element) || !element.matches(selector)) continue;
      prepared.add(element);
      prepare(element as HTMLElement);
    }
  });
}

// This one comes first, so that the others find what it holds.
whenAdded("template[data-unfold]", (folded) => folded.replaceWith((folded as HTMLTemplateElement).content));

// The policy forbids `style` attributes, but not styles that a script sets.
whenAdded("[data-style]", (element) => {
  element.style.cssText += element.dataset.style;
});
