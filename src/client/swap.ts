import htmx from "htmx.org";
import type { Commands } from "../forms/protocol.ts";

type Command = { name: keyof Commands } & Commands[keyof Commands];
type Swapping = { sourceElement: Element; commands?: Command[] };

const obeyers = new Map<string, (command: never, source: Element) => unknown>();
const swapStyles = new Map<string, (target: HTMLElement, content: Element) => void>();

/** Says what to do when a reply carries this command. */
export function obey<Name extends keyof Commands>(
  name: Name,
  obeyer: (command: Commands[Name], source: Element) => unknown,
): void {
  obeyers.set(name, obeyer);
}

/** Adds a value that `hx-swap` and `hx-swap-oob` can take. */
export function addSwapStyle(name: string, apply: (target: HTMLElement, content: Element) => void): void {
  swapStyles.set(name, apply);
}

/** Puts a reply's out-of-band parts in place and obeys its commands. The rest replaces `target`. */
export function swap(source: Element, text: string, target?: Element): Promise<void> {
  return htmx.swap({
    text,
    sourceElement: source,
    target: target ?? source,
    swap: target ? "outerHTML" : "none",
  });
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
  htmx_process_command(template: HTMLElement, { ctx }: { ctx: Swapping }): void {
    ctx.commands = [...(ctx.commands ?? []), JSON.parse(template.dataset.command ?? "")];
  },
  htmx_after_swap(_: Element, { ctx }: { ctx: Swapping }): void {
    for (const command of ctx.commands ?? [])
      obeyers.get(command.name)?.(command as never, ctx.sourceElement);
  },
});

/** Calls `prepare` for every element that matches, at first paint or when it arrives in a reply. */
export function whenAdded(selector: string, prepare: (element: HTMLElement) => void): void {
  const prepared = new WeakSet<Element>();
  htmx.onLoad((root) => {
    for (const element of [root, ...root.querySelectorAll(selector)]) {
      if (prepared.has(element) || !element.matches(selector)) continue;
      prepared.add(element);
      prepare(element as HTMLElement);
    }
  });
}
