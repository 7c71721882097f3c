import type { ComponentChildren, VNode } from "preact";
import type { Callback } from "../../src/forms/steps.ts";
import { Extended } from "../extended.tsx";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import type { Tone } from "./notice.tsx";
import { classes } from "./styling.ts";

export interface DialogProps {
  readonly id: string;
  readonly title: string;
  readonly tone?: Tone;
  readonly size?: "small" | "medium" | "large";
  /** The id of the component that has the focus first. */
  readonly focus?: string;
  /** A label, `true` for the usual one, or nothing for no such button. OK first submits a form that is inside. */
  readonly ok?: string | boolean;
  readonly close?: string | boolean;
  /** More buttons, before those two. */
  readonly buttons?: ComponentChildren;
  readonly returns?: Callback;
  /** With `frame`, the menu and the other tabs can still be used. */
  readonly blocks?: "app" | "frame";
  /** Plain text, shown with its line breaks. */
  readonly text?: string;
  /** Markup that you wrote. Never put a user's text in it. */
  readonly html?: string;
  readonly children?: ComponentChildren;
}

/** A dialog that waits in the page until a step or the sequence opens it. Inside a form, it can hold its fields. */
export function Modal(props: DialogProps): VNode {
  const {
    id,
    title,
    tone,
    size = "medium",
    focus,
    ok,
    close,
    buttons,
    returns,
    text,
    html,
    children,
  } = props;
  const t = useT();
  return (
    <Extended kind="dialog" code={id}>
      <dialog
        id={id}
        class={classes("dialog", size, tone)}
        aria-labelledby={`${id}-title`}
        data-focus={focus}
        data-blocks={props.blocks}
        data-returns={returns && JSON.stringify(returns)}
      >
        <div class="dialog-body">
          {text !== undefined && <p class="dialog-text">{text}</p>}
          {html !== undefined && <div dangerouslySetInnerHTML={{ __html: html }} />}
          {children}
        </div>
        <p class="form-status" role="alert" data-veto />
        {(ok || close || buttons) && (
          <div class="dialog-buttons" data-arrows>
            {buttons}
            {close && (
              <Button data-close="cancel">
                {close === true ? t(ok ? "action.cancel" : "action.close") : close}
              </Button>
            )}
            {ok && (
              <Button variant="primary" keys="Ctrl+S" data-close="ok">
                {ok === true ? t("action.ok") : ok}
              </Button>
            )}
          </div>
        )}
        <div class="dialog-header">
          <h2 id={`${id}-title`}>{title}</h2>
          {size !== "small" && (
            <Button variant="quiet" icon="maximize-2" label={t("action.maximise")} data-maximise />
          )}
          <Button variant="quiet" icon="x" label={t("action.close")} keys="Escape" data-close="cancel" />
        </div>
      </dialog>
    </Extended>
  );
}

/** A dialog that opens as soon as it arrives in a reply, and is gone once it is closed. */
export function Dialog(props: DialogProps): VNode {
  return (
    <div hx-swap-oob="beforeend:#dialogs">
      <Modal {...props} />
    </div>
  );
}
