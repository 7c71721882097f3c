import type { ComponentChildren, VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import { Icon } from "./icon.tsx";

const ICONS = {
  success: "circle-check",
  info: "info",
  warning: "triangle-alert",
  danger: "circle-alert",
} as const;

export type Tone = keyof typeof ICONS;

/** A message over the page. It goes by itself, unless it tells of a danger. */
export function Notice({ tone = "info", children }: { tone?: Tone; children: ComponentChildren }): VNode {
  const t = useT();
  return (
    <div hx-swap-oob="beforeend:global #notices">
      <div class={`notice ${tone}`} data-notice data-timed={tone !== "danger" || undefined}>
        <Icon name={ICONS[tone]} />
        <p>{children}</p>
        <Button variant="quiet" icon="x" label={t("app.dismiss")} data-dismiss />
      </div>
    </div>
  );
}
