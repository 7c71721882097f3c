import type { Callback } from "../../forms/steps.ts";
import { withQuery } from "../../forms/urls.ts";
import { all, on, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { act, sessionFor } from "../form/actions.ts";
import { shownValues } from "../form/posting.ts";
import { sessionsIn } from "../form/session.ts";
import { holdKeys } from "../held-keys.ts";
import { byId, frameOf, screenOf } from "../page.ts";
import { defineStep } from "../steps.ts";
import { adopt, swap } from "../swap.ts";
import { json, send } from "../transport.ts";
import { focusComponent } from "./components.ts";
import { reportFailure } from "./confirm.ts";
import { type Answer, closeDialog, dialogFrom, openDialog, topDialog } from "./dialogs.ts";
import { ticksIn } from "./picker.ts";

/** Closes a dialog with an answer, unless a script, its own form or a listener on the server refuses. */
async function answer(dialog: HTMLDialogElement, given: Answer): Promise<boolean> {
  const own = given.result === "ok" ? sessionsIn(dialog)[0] : undefined;
  if (!emit(dialog, "dialog-closing", given)) return false;
  if (own && !own.form.dataset.lock && !(await act(own, "submit"))) return false;

  const reply = { ...given, value: given.value ?? (own && shownValues(own)) };
  const returns: Callback | undefined = JSON.parse(dialog.dataset.returns ?? "null") ?? undefined;
  const listening = returns?.form !== undefined && sessionFor(dialog, returns.form);
  if (
    returns &&
    listening &&
    !(await act(listening, "returned", { dialog: { name: returns.name, ...reply } }))
  ) {
    one(dialog, ":scope > [data-veto]")?.replaceChildren(
      one(listening.form, "[data-status]")?.textContent ?? "",
    );
    return false;
  }
  const frame = frameOf(dialog);
  closeDialog(dialog, reply);
  if (returns?.url && frame && reply.result === "ok")
    await swap(frame, (await send(frame, returns.url, json(reply.value))).text);
  if (returns && frame) emit(frame, returns.name, reply);
  return true;
}

on("click", "dialog [data-close]", async (button) => {
  const dialog = button.closest("dialog");
  if (!dialog || dialog.ariaBusy === "true") return;
  const { close: result, value } = button.dataset;
  const answering = answer(dialog, { result, value } as Answer);
  if (!dialog.open) return;
  dialog.ariaBusy = "true";
  // What is typed next is meant for whatever is behind the dialog, or for mending it.
  holdKeys(answering.then(() => true));
  await answering.finally(() => dialog.removeAttribute("aria-busy"));
});

// The browser closes a dialog by itself on a phone's Back gesture, or a repeated Esc.
for (const type of ["cancel", "close"]) {
  document.addEventListener(
    type,
    (event) => {
      if (!(event.target instanceof HTMLDialogElement)) return;
      if (type === "close" && !event.target.open) closeDialog(event.target);
      if (type === "close") return;
      event.preventDefault();
      answer(event.target, { result: "cancel" });
    },
    true,
  );
}

hear("dialog-opened", (dialog) => {
  if (dialog.dataset.focus) focusComponent(byId(dialog, dialog.dataset.focus));
});

defineStep("close", ({ close: result, value }) => {
  const dialog = topDialog();
  // A form that closes its own dialog from a submit is being answered already.
  return !dialog || dialog.ariaBusy === "true" || answer(dialog, { result, value });
});

async function fetchDialog(
  source: HTMLElement,
  url: string,
  title: string,
): Promise<HTMLDialogElement | undefined> {
  const reply = await send(source, url);
  if (!reply.ok) return void reportFailure(source, title, reply.text);
  if (reply.text.includes('"beforeend:#dialogs"')) {
    await swap(source, reply.text);
    return topDialog();
  }
  const dialog = dialogFrom("fragment", source);
  const place = document.createElement("div");
  one(dialog, "h2")?.append(title);
  one(dialog, ".dialog-body")?.append(place);
  await swap(source, reply.text, place);
  for (const header of all(dialog, ".screen-header")) header.remove();
  openDialog(dialog);
  adopt(dialog);
  return dialog;
}

defineStep("open", ({ open, params, title = "", returns, withAddress }, source) => {
  const remember = (dialog?: HTMLElement): boolean => {
    if (dialog && returns) dialog.dataset.returns = JSON.stringify(returns);
    return dialog !== undefined;
  };
  if (!open.startsWith("/")) {
    const modal = byId(source, open) as HTMLDialogElement;
    if (!modal.open) openDialog(modal);
    return remember(modal);
  }
  const address =
    withAddress &&
    Object.fromEntries(new URL(screenOf(source)?.dataset.url ?? "", location.href).searchParams);
  const arrival = fetchDialog(
    source,
    withQuery(open, { ...address, ...(address && { ids: ticksIn(frameOf(source)).join() }), ...params }),
    title,
  ).then(remember);
  holdKeys(arrival);
  return arrival;
});
