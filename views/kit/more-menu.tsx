import { type ComponentChildren, toChildArray, type VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Icon } from "./icon.tsx";
import { Keys, shortcutAttributes } from "./keys.tsx";

/** Buttons that are used less often. Their keys work while it is closed. */
export function MoreMenu({ id, children }: { id: string; children: ComponentChildren }): VNode | null {
  const t = useT();
  if (toChildArray(children).length === 0) return null;
  return (
    <>
      <button
        type="button"
        id={`${id}-button`}
        class="button more-button"
        popovertarget={id}
        {...shortcutAttributes("Alt+.")}
      >
        <Icon name="ellipsis" />
        <span>{t("action.more")}</span>
        <Keys keys="Alt+." />
      </button>
      <div id={id} class="more-menu" popover="auto" data-arrows data-menu>
        {children}
      </div>
    </>
  );
}
