import { on, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { CELL, Cell, cellsIn } from "../form/cell.ts";
import { inputOf } from "../form/controls.ts";
import { firstStopIn } from "../form/stops.ts";
import { byId, frameOf } from "../page.ts";
import { defineStep } from "../steps.ts";
import { reveal, selectTab } from "./reveal.ts";

// The steps that act on any component by its id.

/** Focuses a field, or the first field or control inside something else, opening whatever hides it. */
export function focusComponent(component: HTMLElement | undefined): void {
  if (!component) return;
  const field = component.matches(CELL) ? component : firstStopIn(component);
  const control = "a[href], button:enabled, select:enabled, input:enabled:not([type=hidden]), [tabindex]";
  const target =
    (field && inputOf(field)) ?? (component.matches(control) ? component : one(component, control));
  reveal(target ?? component);
  target?.focus();
}

/** A field that its own options disable stays so when its form is enabled again. */
const disabledByStep = new WeakSet<Cell>();

function setEnabled(component: HTMLElement, isEnabled: boolean): void {
  const own = component.matches(CELL) && Cell.of(component);
  for (const cell of own ? [own] : cellsIn(component)) {
    if (!isEnabled && !cell.state.disabled) disabledByStep.add(cell);
    if (own || !isEnabled || disabledByStep.delete(cell))
      cell.receive({ state: { ...cell.state, disabled: !isEnabled } });
  }
  if ("disabled" in component) component.disabled = !isEnabled;
  else if (!own) component.inert = !isEnabled;
}

defineStep("focus", ({ focus }, source) => focusComponent(byId(source, focus)));
defineStep("enable", ({ enable }, source) => setEnabled(byId(source, enable), true));
defineStep("disable", ({ disable }, source) => setEnabled(byId(source, disable), false));
defineStep("show", ({ show }, source) => void byId(source, show).removeAttribute("hidden"));
defineStep("hide", ({ hide }, source) => void byId(source, hide).setAttribute("hidden", ""));
defineStep("emit", ({ emit: name, data }, source) => emit(source, name, { data }));

defineStep("stage", ({ stage }, source) => {
  const regions = [...(frameOf(source)?.querySelectorAll<HTMLElement>("[data-stage]") ?? [])];
  for (const region of regions) region.inert = Number(region.dataset.stage) > stage;
  focusComponent(regions.find((region) => Number(region.dataset.stage) === stage));
});

on("focusin", "[data-tab]", selectTab);
on("click", "[data-tab]", selectTab);

hear("submitted", (form) => {
  one(frameOf(form), `[data-reminder="${form.getAttribute("id")}"]`)?.removeAttribute("hidden");
});
