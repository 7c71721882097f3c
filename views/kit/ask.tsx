import type { VNode } from "preact";
import type { DialogResult } from "../../src/forms/steps.ts";
import { useT } from "../viewer.tsx";
import { Button, type ButtonProps } from "./button.tsx";
import { Dialog, type DialogProps, Modal } from "./dialog.tsx";

type Answer = readonly [DialogResult, label: string, ButtonProps?];

/** The first answer has the focus and is always the harmless one, so that a stray Enter does nothing. */
const ANSWERS = {
  inform: [["ok", "action.ok", { variant: "primary" }]],
  confirm: [
    ["cancel", "action.cancel"],
    ["ok", "action.ok", { variant: "primary", keys: "Alt+Y" }],
  ],
  yesNoCancel: [
    ["cancel", "action.cancel"],
    ["no", "action.no", { keys: "Alt+N" }],
    ["yes", "action.yes", { variant: "primary", keys: "Alt+Y" }],
  ],
  remove: [
    ["cancel", "action.cancel"],
    ["ok", "action.remove", { variant: "danger", keys: "Alt+Y" }],
  ],
} as const satisfies Record<string, readonly Answer[]>;

export interface AskProps extends Pick<DialogProps, "title" | "text" | "tone" | "returns" | "children"> {
  readonly id?: string;
  readonly kind: keyof typeof ANSWERS;
}

function useQuestion({ kind, id = kind, ...props }: AskProps): DialogProps {
  const t = useT();
  const answers: readonly Answer[] = ANSWERS[kind];
  const buttons = answers.map(([result, label, look], index) => (
    <Button {...look} autofocus={index === 0} data-close={result}>
      {t(label)}
    </Button>
  ));
  return { tone: kind === "remove" ? "danger" : undefined, ...props, id, size: "small", buttons };
}

/** A ready-made dialog. */
export function Ask(props: AskProps): VNode {
  return <Dialog {...useQuestion(props)} />;
}

function Question(props: AskProps): VNode {
  return <Modal {...useQuestion(props)} />;
}

/** Dialogs that the script makes by itself. They are on every page, so that they need no round trip. */
export function DialogTemplates(): VNode {
  const t = useT();
  return (
    <template id="dialog-templates">
      <Question kind="remove" id="confirm" title="" text="" />
      <Question kind="inform" id="failure" title="" text="" tone="danger" />
      <Modal id="fragment" title="" close />
      <Modal id="message-centre" title={t("messages.title")} close />
      <Modal id="line" title={t("lines.dialog")} ok close={t("action.cancel")} />
    </template>
  );
}
