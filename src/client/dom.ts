/** Listens on the document, so that it also serves elements that arrive later. */
export function on<Type extends keyof DocumentEventMap>(
  type: Type,
  selector: string,
  handle: (element: HTMLElement, event: DocumentEventMap[Type]) => unknown,
): void {
  document.addEventListener(type, (event) => {
    const element = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
    if (element && !event.defaultPrevented) handle(element, event);
  });
}

export function all<T extends Element = HTMLElement>(
  root: ParentNode | null | undefined,
  selector: string,
): T[] {
  return [...(root?.querySelectorAll<T>(selector) ?? [])];
}

export function one<T extends Element = HTMLElement>(
  root: ParentNode | null | undefined,
  selector: string,
): T | undefined {
  return root?.querySelector<T>(selector) ?? undefined;
}

/** An input method is using this key. Safari says so only by the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function randomKey(length: number): string {
  return [...crypto.getRandomValues(new Uint8Array(length))].map((byte) => (byte % 36).toString(36)).join("");
}

/** Follows the pointer from a press until it is released. */
export function drag(
  handle: HTMLElement,
  press: PointerEvent,
  moved: (across: number, down: number) => void,
  ended?: () => void,
): void {
  press.preventDefault();
  handle.setPointerCapture(press.pointerId);
  handle.onpointermove = ({ clientX, clientY }) => moved(clientX - press.clientX, clientY - press.clientY);
  handle.onpointerup = handle.onpointercancel = () => {
    handle.onpointermove = handle.onpointerup = handle.onpointercancel = null;
    ended?.();
  };
}

export function chooseFile(accept: string, chosen: (file: File) => void): void {
  const input = element("input", { type: "file", accept });
  input.addEventListener("change", () => input.files?.[0] && chosen(input.files[0]));
  input.click();
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
