import { drag, on } from "../dom.ts";

// Resizing needs no script: the style sheet allows it.

const clamp = (value: number, highest: number): number => Math.max(0, Math.min(value, highest));

on("pointerdown", ".dialog-header", (header, event) => {
  const dialog = header.closest("dialog");
  if (!dialog || (event.target as Element).closest("button") || dialog.classList.contains("maximised"))
    return;
  const { left, top, width } = dialog.getBoundingClientRect();
  drag(header, event, (across, down) => {
    const [x, y] = [
      clamp(left + across, innerWidth - width),
      clamp(top + down, innerHeight - header.offsetHeight),
    ];
    Object.assign(dialog.style, { margin: "0", left: `${x}px`, top: `${y}px` });
  });
});

on("click", "[data-maximise]", (button) => {
  button.ariaPressed = String(button.closest("dialog")?.classList.toggle("maximised"));
});
