import { withQuery } from "../../forms/urls.ts";
import { element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { holdKeys, userActivity } from "../held-keys.ts";
import { topDialog, whenClosed } from "../kit/dialogs.ts";
import { t } from "../page.ts";
import { swap } from "../swap.ts";
import { json, send } from "../transport.ts";
import { Cell } from "./cell.ts";
import { onCell } from "./editing.ts";
import { cellsOfLine, LINE } from "./lines.ts";
import { searchOf } from "./posting.ts";
import { advance } from "./sequence.ts";
import { Session } from "./session.ts";

const SLOW_MS = 500;

/** The first pick goes into the field, and each further one into a new line below. */
function take(cell: Cell, session: Session, codes: readonly string[]): void {
  let last = cell;
  session.together(() => {
    for (const [index, code] of codes.entries()) {
      const below = index > 0 && session.lines.add(last.wrapper.closest(LINE)?.nextElementSibling);
      last = (below && cellsOfLine(below).find(({ name }) => name === cell.name)) || cell;
      session.enter(last, code);
    }
  });
  advance(last.wrapper);
}

/** Opens a lookup's dialog, unless `isWanted` has turned false by the time that it arrives. */
async function search(cell: Cell, session: Session, isWanted = (): boolean => true): Promise<boolean> {
  const q = cell.isDirty || cell.problem !== undefined ? cell.text.trim() : "";
  // Conditions may depend on values that are still on their way.
  if (session.plan[cell.path]?.isNarrowed) (await session.queue.turn())();
  const url = withQuery(`${session.url}/search/${cell.path}`, { q, line: cell.line });
  const reply = await send(session.form, url, json(searchOf(session, cell)));
  if (!isWanted() || !cell.wrapper.checkVisibility() || one(document, "#search-dialog")) return false;
  cell.input.focus();
  // What was typed is the dialog's filter, and not yet the field's value.
  cell.wrapper.toggleAttribute("data-searching", reply.ok);
  await swap(session.form, reply.text);
  const dialog = reply.ok && topDialog();
  if (!dialog) return false;
  whenClosed(dialog, ({ result, value }) => {
    cell.wrapper.removeAttribute("data-searching");
    if (result === "ok") take(cell, session, JSON.parse(String(value)));
  });
  return true;
}

function open(cell: Cell, session: Session): void {
  if (cell.isLookup && !cell.isLocked) holdKeys(search(cell, session));
}

onCell("keydown", (cell, session, event) => {
  if (event.key !== "F2" || !cell.isLookup) return;
  event.preventDefault();
  open(cell, session);
});

onCell(
  "click",
  (cell, session, event) => (event.target as Element).closest("[data-search]") && open(cell, session),
);

// The field keeps the focus, so that its text is not committed.
on("mousedown", "[data-search]", (_, event) => event.preventDefault());

document.addEventListener("daybook:leaving", (event) => {
  const wrapper = event.target as HTMLElement;
  const [cell, session] = [Cell.of(wrapper), Session.of(wrapper)];
  if (!("multiple" in wrapper.dataset) || !cell?.isDirty || cell.text.trim() === "" || !session) return;
  event.preventDefault();
  open(cell, session);
});

hear("ambiguous", (wrapper) => {
  const [cell, session, activity] = [Cell.of(wrapper), Session.of(wrapper), userActivity()];
  if (cell && session) search(cell, session, () => userActivity() === activity);
});

// A slow quick search shows the dialog as busy. It takes no focus and goes at the next key, so typing ahead works.
hear("committed", (wrapper) => {
  const [cell, activity] = [Cell.of(wrapper), userActivity()];
  if (!cell?.isLookup || cell.text === "") return;
  setTimeout(() => {
    if (!("pending" in wrapper.dataset) || userActivity() !== activity || one(document, ".searching")) return;
    const message = t("browser.searching", { text: cell.text });
    const busy = element("dialog", {
      className: "dialog searching",
      open: true,
      ariaBusy: "true",
      ariaLabel: message,
      textContent: message,
    });
    const ending = new AbortController();
    const end = (event: Event): void => {
      if (event.type === "daybook:settled" && "pending" in wrapper.dataset) return;
      ending.abort();
      busy.remove();
    };
    for (const type of ["keydown", "pointerdown", "daybook:settled"])
      addEventListener(type, end, { signal: ending.signal, capture: true });
    document.body.append(busy);
  }, SLOW_MS);
});
