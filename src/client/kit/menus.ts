import { focusComponent } from "./components.ts";

// Captured, so that the menu is gone before the button opens a dialog.
addEventListener(
  "click",
  ({ target }) => (target as Element).closest?.<HTMLElement>("[data-menu]")?.togglePopover(false),
  true,
);

document.addEventListener(
  "toggle",
  ({ target }) =>
    target instanceof HTMLElement && target.matches("[data-menu]:popover-open") && focusComponent(target),
  true,
);
