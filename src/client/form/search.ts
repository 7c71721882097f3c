import { whenClosed } from "../dialogs.ts";
import { on, one } from "../dom.ts";
import { holdKeys, userActivity } from "../held-keys.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";
import { Cell, isReadOnly } from "./cell.ts";
import { onCell } from "./editing.ts";
import { advance } from "./sequence.ts";
import { Session } from "./session.ts";

/** Opens a lookup's dialog, unless `isWanted` has turned false by the time that it arrives. */
async function search(cell: Cell, session: Session, isWanted = (): boolean => true): Promise<boolean> {
  const q = cell.isDirty || cell.problem !== undefined ? cell.text.trim() : "";
  const reply = await send(session.form, `${session.url}/search/${cell.path}?${new URLSearchParams({ q })}`);
  if (!isWanted() || !cell.wrapper.isConnected || one(document, "#search-dialog")) return false;
  cell.input.focus();
  // What was typed is the dialog's filter, and not yet the field's value.
  cell.wrapper.toggleAttribute("data-searching", reply.ok);
  await swap(session.form, reply.text);
  const dialog = one(document, "#search-dialog");
  if (!dialog) return false;
  whenClosed(dialog, (code) => {
    cell.wrapper.removeAttribute("data-searching");
    if (code === "") return;
    cell.text = code;
    session.typeIn(cell);
    advance(cell.wrapper);
  });
  return true;
}

function open(cell: Cell, session: Session): void {
  if (cell.isLookup && !isReadOnly(cell.input) && !cell.input.disabled) holdKeys(search(cell, session));
}

onCell("keydown", (cell, session, event) => {
  if (event.key !== "F2") return;
  event.preventDefault();
  open(cell, session);
});

onCell(
  "click",
  (cell, session, event) => (event.target as Element).closest("[data-search]") && open(cell, session),
);

// The field keeps the focus, so that its text is not committed.
on("mousedown", "[data-search]", (_, event) => event.preventDefault());

document.addEventListener("daybook:ambiguous", ({ target }) => {
  const [cell, session] = [Cell.of(target as Element), Session.of(target as Element)];
  const activity = userActivity();
  if (cell && session) search(cell, session, () => userActivity() === activity);
});
