import { reportTrouble } from "./connection.ts";
import { on, one } from "./dom.ts";
import { closeDialog } from "./kit/dialogs.ts";
import { t } from "./page.ts";
import { swap } from "./swap.ts";

/** Shared by all the requests that are waiting for the user to sign in again. */
let renewal: (PromiseWithResolvers<void> & { dialog: string }) | undefined;

/** Opens the sign-in dialog, if requests are waiting for it. */
export function askToSignIn(): void {
  if (renewal && !one(document, "#sign-in-again")) swap(document.body, renewal.dialog);
}

export function renewSignIn(dialog: string, isAwaited: boolean): Promise<void> {
  renewal ??= { ...Promise.withResolvers<void>(), dialog };
  reportTrouble(renewal, "browser.signedOut");
  if (isAwaited) askToSignIn();
  return renewal.promise;
}

on("click", "#connection", askToSignIn);

on("submit", "[data-renewal]", async (element, event) => {
  event.preventDefault();
  const form = element as HTMLFormElement;
  const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  const response = await fetch(form.action, {
    method: "POST",
    body,
    headers: { "HX-Request": "true" },
  }).catch(() => {});
  if (!response) return one(form, "[role=alert]")?.replaceChildren(t("browser.unreachable"));
  if (!response.ok) {
    one<HTMLInputElement>(form, "[type=password]")?.select();
    return swap(form, await response.text());
  }
  const dialog = form.closest("dialog");
  if (dialog) closeDialog(dialog);
  if (renewal) reportTrouble(renewal);
  renewal?.resolve();
  renewal = undefined;
});
