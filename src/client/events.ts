/** Kept here because an event from a frame that is out of view does not show its target to the document. */
let origin: Element | undefined;

/** Raises `daybook:NAME`, and says whether it went uncancelled. Scripts and behaviours alike listen to these. */
export function emit(source: Element, name: string, detail: object = {}): boolean {
  const event = new CustomEvent(`daybook:${name}`, {
    detail,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  const outer = origin;
  origin = source;
  const isUncancelled = (source.isConnected ? source : document).dispatchEvent(event);
  origin = outer;
  return isUncancelled;
}

export function hear<Detail = object>(
  name: string,
  handle: (source: HTMLElement, detail: Detail) => unknown,
): void {
  document.addEventListener(`daybook:${name}`, (event) =>
    handle((origin ?? event.target) as HTMLElement, (event as CustomEvent<Detail>).detail),
  );
}
