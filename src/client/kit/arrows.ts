import { all, on } from "../dom.ts";

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

// In menus and rows of buttons, the arrow keys go round.
on("keydown", "[data-arrows]", (group, event) => {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const stops = all(group, "a[href], button:enabled");
  stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
});
