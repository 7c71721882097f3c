import { LINES } from "../../forms/protocol.ts";
import { on, one, randomKey } from "../dom.ts";
import { userActivity } from "../held-keys.ts";
import { askToSignIn } from "../renewal.ts";
import { obey, swap } from "../swap.ts";
import { wholeForm } from "./posting.ts";
import { firstStopIn, focusField } from "./sequence.ts";
import { Session } from "./session.ts";
import { flaggedCells } from "./status.ts";

function leadToProblem(session: Session): void {
  const cell = flaggedCells(session.form)[0];
  if (cell) {
    cell.input.focus();
    // So that Enter searches again, and opens the dialog.
    if (cell.isLookup) session.typeIn(cell);
  } else if (session.status.complaints.some(({ locator }) => locator === LINES)) {
    focusField(firstStopIn(one(session.form, "[data-lines]")));
  }
}

/** Commits the focused field, and sends the form once everything typed before now has been answered. */
function act(session: Session, name: string): void {
  session.commit();
  const { form, lines, changes } = session;
  // Lines that are added or moved while this waits belong to the next save.
  const shown = lines.shown;
  const activity = userActivity();

  session.queue.act(name, async () => {
    const posted = wholeForm(
      form,
      shown.filter((line) => !lines.isBlank(line)),
    );
    const reply = await session.post(`action/${name}`, { ...posted, key: randomKey(24) });
    if (reply.ok) session.saved = changes;
    session.status.complaints = [];
    if (reply.ok || reply.status === 422) {
      for (const cell of flaggedCells(form)) if (cell.committed === cell.settled.text) cell.flag(undefined);
    }
    await swap(form, reply.text);
    if (!reply.ok && userActivity() === activity) leadToProblem(session);
    session.refresh();
  });
  askToSignIn();
}

on("click", "button[data-action]", (button) => {
  const { form, dataset } = button as HTMLButtonElement;
  const session = form && Session.of(form);
  if (session) act(session, dataset.action ?? "");
});

obey("complain", ({ locator, message }, source) =>
  Session.of(source)?.status.complaints.push({ locator, message }),
);
