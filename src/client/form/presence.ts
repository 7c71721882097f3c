import type { Posted, PostedPresence } from "../../forms/protocol.ts";
import { hear } from "../events.ts";
import { swap, whenAdded } from "../swap.ts";
import { json, send } from "../transport.ts";
import { envelope, typedForm } from "./posting.ts";
import { Session } from "./session.ts";

// A record's page renews its lease, and keeps a recovery draft of whatever is not saved.

const RENEW_MS = 25_000;
/** Reading a long document holds the typing up, so that is done less often. */
const pauseFor = ({ lines }: Session): number => Math.min(700 + 4 * lines.all.length, 5000);
/** What a request that outlives its page may carry. */
const KEEPALIVE_BYTES = 60_000;

interface Presence {
  /** What the server has as the recovery draft; empty if it has none. */
  kept: string;
  timer?: Timer;
  isSending: boolean;
}

const presences = new Map<Session, Presence>();

function tell(
  session: Session,
  news: Pick<PostedPresence, "work" | "lease">,
  isLeaving = false,
  typed?: Posted,
): Promise<unknown> {
  const posted =
    news.work === "keep" ? (typed ?? typedForm(session)) : { ...envelope(session.form), head: {}, lines: [] };
  const request = json({ ...posted, ...news });
  const keepalive = isLeaving && new Blob([String(request.body)]).size < KEEPALIVE_BYTES;
  return send(session.form, `${session.url}/presence`, { ...request, keepalive, isBackground: true }).then(
    (reply) =>
      reply.ok && !isLeaving && session.form.isConnected && swap(session.form, reply.text).then(() => true),
    () => false,
  );
}

/** One request at a time, so that an old draft cannot land after the word to drop it. */
async function keepUp(session: Session, presence: Presence): Promise<void> {
  presence.timer = undefined;
  const typed = session.isModified ? typedForm(session) : undefined;
  const work = typed ? JSON.stringify(typed) : "";
  if (presence.isSending || work === presence.kept || !presences.has(session)) return;
  presence.isSending = true;
  const isKept = await tell(session, { work: work ? "keep" : "drop" }, false, typed);
  presence.isSending = false;
  if (isKept) presence.kept = work;
  presence.timer ??= setTimeout(keepUp, isKept ? pauseFor(session) : RENEW_MS / 5, session, presence);
}

export function renewLease(form: HTMLElement): void {
  const session = Session.of(form);
  if (session && presences.has(session)) tell(session, { lease: "renew" });
}

whenAdded("[data-form][data-present]", (form) => {
  const session = Session.of(form);
  if (session) presences.set(session, { kept: "", isSending: false });
});

hear("refreshed", (form) => {
  const session = Session.of(form);
  const presence = session && presences.get(session);
  if (presence) presence.timer ??= setTimeout(keepUp, pauseFor(session), session, presence);
});

// The save has dropped the draft, so whatever was typed since must be sent again.
hear("saved", (form) => {
  const presence = presences.get(Session.of(form) as Session);
  if (presence?.kept) presence.kept = "?";
});

setInterval(() => {
  for (const session of presences.keys()) renewLease(session.form);
}, RENEW_MS);

hear("form-replaced", (form) => presences.delete(Session.of(form) as Session));

// Leaving for another screen was asked about first, so the work is meant to go.
hear("form-closed", (form) => {
  const session = Session.of(form);
  if (session && presences.delete(session)) tell(session, { lease: "release", work: "drop" }, true);
});

addEventListener("pagehide", () => {
  for (const session of presences.keys()) {
    tell(session, { lease: "release" }, true);
    tell(session, { work: session.isModified ? "keep" : "drop" }, true);
  }
});

// This comes before a reload asks for the new page, and is all that a phone gives before it ends one.
for (const type of ["beforeunload", "visibilitychange"]) {
  addEventListener(type, () => {
    for (const session of presences.keys()) if (session.isModified) tell(session, { work: "keep" }, true);
    if (document.visibilityState === "visible" && type !== "beforeunload")
      for (const { form } of presences.keys()) renewLease(form);
  });
}
