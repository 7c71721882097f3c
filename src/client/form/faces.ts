import { all, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { whenAdded } from "../swap.ts";
import { Cell } from "./cell.ts";
import { onCell } from "./editing.ts";

// What shows a field's text besides its input: a colour's swatch, and a stand-in's mirror.

function mirror(element: Element): void {
  const cell = Cell.of(element);
  if (!cell) return;
  for (const shown of all(cell.wrapper, "[data-mirror]")) shown.textContent = cell.text;
  const swatch = one<HTMLInputElement>(cell.wrapper, "[type=color]");
  if (swatch && /^#[\da-f]{6}$/i.test(cell.text)) swatch.value = cell.text;
  swatch?.classList.toggle("blank", cell.text === "");
}

whenAdded("[data-stand-in], [type=color]", mirror);
hear(
  "rewritten",
  (wrapper) => wrapper.matches("[data-type=colour], :has([data-stand-in])") && mirror(wrapper),
);

onCell("input", (cell, session, { target }) => {
  const isPicked = target instanceof HTMLInputElement && target.type === "color";
  if (isPicked && !cell.isLocked) session.enter(cell, target.value);
  else if (isPicked || one(cell.wrapper, "[data-mirror]")) mirror(cell.wrapper);
});

onCell("keydown", (cell, _, event) => {
  const swatch = event.key === "F2" && !cell.isLocked && one<HTMLInputElement>(cell.wrapper, "[type=color]");
  if (swatch && event.isTrusted) swatch.showPicker();
});

on("click", "[data-stand-in]", (face) => Cell.of(face)?.input.focus());
