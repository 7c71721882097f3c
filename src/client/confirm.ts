import { openDialog, whenClosed } from "./dialogs.ts";
import { one } from "./dom.ts";

export interface Question {
  readonly title: string;
  readonly subject: string;
  /** The label of the button that agrees. */
  readonly agree: string;
}

/** Asks in a dialog, and calls `agreed` only on a yes. */
export function ask({ title, subject, agree }: Question, agreed: () => void): void {
  const template = one<HTMLTemplateElement>(document, "#confirm-template");
  const dialog = template && one<HTMLDialogElement>(document.importNode(template.content, true), "dialog");
  if (!dialog) return;
  one(dialog, "h2")?.append(title);
  one(dialog, "[data-subject]")?.append(subject);
  one(dialog, "[data-close=yes] span")?.append(agree);
  one(document, "#dialogs")?.append(dialog);
  whenClosed(dialog, (result) => result === "yes" && agreed());
  openDialog(dialog);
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
    ask({ title, subject, agree: one(button, "span")?.textContent ?? button.ariaLabel ?? "" }, () => {
      confirmed = button;
      button.click();
      confirmed = undefined;
    });
  },
  true,
);
