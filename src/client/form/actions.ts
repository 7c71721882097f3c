import { LINES, type PostedAction } from "../../forms/protocol.ts";
import { all, one, randomKey } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { userActivity } from "../held-keys.ts";
import { focusComponent } from "../kit/components.ts";
import { topDialog } from "../kit/dialogs.ts";
import { byId, frameOf, t } from "../page.ts";
import { askToSignIn } from "../renewal.ts";
import { defineStep } from "../steps.ts";
import { swap } from "../swap.ts";
import { json, send } from "../transport.ts";
import { wholeForm } from "./posting.ts";
import { Session } from "./session.ts";
import { flaggedCells } from "./status.ts";

/** The form with this id or, without one, the form that the source belongs to or stands nearest. */
export function sessionFor(source: HTMLElement, id?: string): Session {
  const around =
    (source as HTMLButtonElement).form ??
    source.closest("[data-form]") ??
    one(source.closest("dialog") ?? frameOf(source), "[data-form]");
  const form = id ? byId(source, id) : around;
  const session = form && Session.of(form);
  if (!session) throw new Error(`There is no form ${id ?? "here"}`);
  return session;
}

function leadToProblem(session: Session): void {
  const cell = flaggedCells(session.form)[0];
  if (topDialog() && !topDialog()?.contains(session.form) && !session.form.contains(topDialog() ?? null))
    return;
  if (cell) {
    focusComponent(cell.wrapper);
    if ("select" in cell.input) cell.input.select();
    // So that Enter searches again, and opens the dialog.
    if (cell.isLookup) session.typeIn(cell);
  } else if (session.status.complaints.some(({ locator }) => locator === LINES)) {
    focusComponent(one(session.form, "[data-lines]"));
  }
}

/** Commits the focused field, and sends the form once everything typed before now has been answered. */
export function act(
  session: Session,
  name: string,
  extra: Partial<PostedAction> = {},
  isUnasked = false,
): Promise<boolean> {
  // What the user did not ask for must not end their typing in a field, or count as a change of theirs.
  if (!isUnasked) session.commit();
  const { form, lines, changes, status } = session;
  // Lines that are added, moved or selected while this waits belong to the next action.
  const [shown, selected] = [lines.shown, lines.chosen.map(({ dataset }) => dataset.line ?? "")];
  const activity = userActivity();

  const isSave = name === "submit" || name === "draft";
  const done = session.queue.act(extra.dialog ? randomKey(8) : name, async () => {
    const isUnfilled = name === "submit" && "blank" in form.dataset;
    if (!isUnasked) status.complaints = isUnfilled ? [{ locator: "", message: t("browser.unfilled") }] : [];
    status.refresh();
    if (isUnfilled) return false;
    const posted = wholeForm(session, shown);
    const reply = await session.post(`action/${name}`, { ...posted, selected, ...extra, key: randomKey(24) });
    if (isSave && (reply.ok || reply.status === 422)) {
      for (const cell of flaggedCells(form)) if (cell.committed === cell.settled.text) cell.flag(undefined);
    }
    const data = await swap(form, reply.text);
    if (reply.ok && isSave) session.markSaved(changes);
    else if (
      reply.ok &&
      !isUnasked &&
      JSON.stringify(wholeForm(session, shown).head) !== JSON.stringify(posted.head)
    )
      session.changes++;
    if (!reply.ok && userActivity() === activity) leadToProblem(session);
    session.refresh();
    emit(form, "settled");
    if (reply.ok && isSave) emit(form, "saved");
    if (reply.ok) emit(form, name === "submit" ? "submitted" : "acted", { name, data });
    return reply.ok;
  });
  if (!isUnasked) askToSignIn();
  return done;
}

defineStep("submit", ({ submit, ifModified }, source) => {
  const session = sessionFor(source, submit);
  return (ifModified && !session.isModified) || act(session, "submit");
});
defineStep("action", ({ action, form }, source) => act(sessionFor(source, form), action));
defineStep("complain", ({ complain: message, locator, code }, source) =>
  Session.of(source)?.status.complaints.push({ locator, message, code }),
);

function reportClosing(form: HTMLElement): void {
  const session = "reportsClosing" in form.dataset && Session.of(form);
  if (!session) return;
  // A request that outlives its page may carry only 64 kB, so the lines stay behind.
  const body = json({ ...wholeForm(session, []), key: "" });
  send(form, `${session.url}/action/closed`, {
    ...body,
    keepalive: true,
    isBackground: true,
  }).catch(() => {});
}

hear("form-closed", reportClosing);
addEventListener("pagehide", () => all(document, "[data-form]").forEach(reportClosing));
