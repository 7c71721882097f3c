/** What is wrong with the layout. It runs in the page, so it can use nothing outside itself. */
export function layoutFaults(): string[] {
  // Tabs and the problems under fields shorten by design: the heading and the status line have them in full.
  const WORDED = "button, .button, label, legend, h1, h2, h3, th, [role=columnheader], .menu a, .help";
  const root = document.documentElement;

  function isCut(element: Element): boolean {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
    const hides = getComputedStyle(element).overflowY === "hidden";
    return scrollWidth > clientWidth + 1 || (hides && scrollHeight > clientHeight + 1);
  }

  /** What scrolls sideways can be reached, so only an ancestor that hides counts. */
  function sticksOut(element: Element): boolean {
    const { left, right } = element.getBoundingClientRect();
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const { overflowX } = getComputedStyle(outer);
      if (overflowX === "visible") continue;
      const edges = outer.getBoundingClientRect();
      return overflowX === "hidden" && (left < edges.left - 1 || right > edges.right + 1);
    }
    return left < -1 || right > root.clientWidth + 1;
  }

  const wide = [root, ...document.querySelectorAll(".screen-content, .dialog-body, .side")]
    .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
    .map((box) => `${box.className || "page"} overflows by ${box.scrollWidth - box.clientWidth}px`);
  const clipped = [...document.querySelectorAll<HTMLElement>(WORDED)]
    // Text for screen readers is in a box of one pixel.
    .filter((element) => element.checkVisibility({ visibilityProperty: true }) && element.clientWidth > 1)
    .filter((element) => element.textContent.trim() && (isCut(element) || sticksOut(element)))
    .map((element) => `clipped "${element.textContent.trim().replace(/\s+/g, " ")}"`);
  return [...wide, ...new Set(clipped)];
}
