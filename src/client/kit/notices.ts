import { raiseNotices } from "../connection.ts";
import { all, on } from "../dom.ts";
import { whenAdded } from "../swap.ts";

const SHOWN_MS = 4000;

whenAdded("[data-notice]", (notice) => {
  raiseNotices();
  for (const earlier of all(document, "[data-notice]")) {
    if (earlier !== notice && earlier.textContent === notice.textContent) earlier.remove();
  }
  if ("timed" in notice.dataset) setTimeout(() => notice.remove(), SHOWN_MS);
});

on("click", "[data-dismiss]", (button) => button.closest("[data-notice]")?.remove());

on("keydown", "body", (_, event) => {
  if (event.key === "Escape") for (const notice of all(document, "[data-notice]")) notice.remove();
});
