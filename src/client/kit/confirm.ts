import { one } from "../dom.ts";
import { t } from "../page.ts";
import { dialogFrom, openDialog, whenClosed } from "./dialogs.ts";

interface Question {
  readonly title: string;
  readonly subject: string;
  /** The label of the button that agrees. */
  readonly agree: string;
  readonly isHarmless?: boolean;
}

function show(template: string, title: string, text: string, source?: Element): HTMLDialogElement {
  const dialog = dialogFrom(template, source);
  one(dialog, "h2")?.append(title);
  one(dialog, ".dialog-text")?.append(text);
  openDialog(dialog);
  return dialog;
}

/** Asks in a dialog, and calls `agreed` only on a yes. */
export function ask({ title, subject, agree, isHarmless }: Question, agreed: () => void): void {
  const dialog = show("confirm", title, subject);
  one(dialog, "[data-close=ok] span")?.replaceChildren(agree);
  if (isHarmless) {
    dialog.classList.remove("danger");
    one(dialog, ".button.danger")?.classList.replace("danger", "primary");
  }
  whenClosed(dialog, ({ result }) => result === "ok" && agreed());
}

/** Shows the words of a failed request's reply in a dialog. */
export function reportFailure(source: Element, title: string | undefined, html: string): void {
  const words = new DOMParser().parseFromString(html, "text/html").body.textContent.trim();
  show("failure", title || t("browser.failure"), words || t("browser.unreachable"), source);
}

let confirmed: Element | undefined;

// Captured, so that whatever the button does waits for the answer.
addEventListener(
  "click",
  (event) => {
    const button =
      event.target instanceof Element && event.target.closest<HTMLButtonElement>("[data-confirm]");
    if (!button || button === confirmed) return;
    event.preventDefault();
    event.stopPropagation();
    const { confirm: title = "", confirmField = "" } = button.dataset;
    const subject = one<HTMLInputElement>(button.form, `[name="${confirmField}"]`)?.value ?? "";
    const agree = one(button, "span")?.textContent ?? button.title;
    ask({ title, subject, agree, isHarmless: !button.matches(".danger, [data-harmful]") }, () => {
      confirmed = button;
      button.click();
      confirmed = undefined;
    });
  },
  true,
);
