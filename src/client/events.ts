/** Raises `daybook:NAME`, and says whether it went uncancelled. Scripts and behaviours alike listen to these. */
export function emit(source: Element, name: string, detail: object = {}): boolean {
  const event = new CustomEvent(`daybook:${name}`, {
    detail,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  return (source.isConnected ? source : document).dispatchEvent(event);
}

export function hear<Detail = object>(
  name: string,
  handle: (source: HTMLElement, detail: Detail) => unknown,
): void {
  document.addEventListener(`daybook:${name}`, (event) => {
    const [source] = event.composedPath();
    if (source instanceof HTMLElement) handle(source, (event as CustomEvent<Detail>).detail);
  });
}
