import type { ComponentChildren, VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";

export interface DialogProps {
  readonly id: string;
  readonly title: string;
  readonly size?: "small" | "medium";
  readonly children?: ComponentChildren;
}

export function DialogBox({ id, title, size = "medium", children }: DialogProps): VNode {
  const t = useT();
  return (
    <dialog id={id} class={`dialog ${size}`} aria-labelledby={`${id}-title`}>
      <div class="dialog-body">{children}</div>
      <div class="dialog-header">
        <h2 id={`${id}-title`}>{title}</h2>
        <Button variant="quiet" icon="x" label={t("action.close")} keys="Escape" data-close="" />
      </div>
    </dialog>
  );
}

/** A dialog that opens as soon as it arrives in a reply. */
export function Dialog(props: DialogProps): VNode {
  return (
    <div hx-swap-oob="beforeend:global #dialogs">
      <DialogBox {...props} />
    </div>
  );
}
