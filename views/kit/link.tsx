import type { ComponentChildren, VNode } from "preact";
import { isLink } from "../../src/forms/urls.ts";

/** Opens a screen in a tab of its own, or a website in a new window. Any other address is shown as text. */
export function Link({
  href,
  children,
}: {
  readonly href: string;
  readonly children: ComponentChildren;
}): VNode {
  if (!isLink(href)) return <span>{children}</span>;
  return (
    <a
      href={href}
      {...(href.startsWith("/") ? { "data-visit": "tab" } : { target: "_blank", rel: "noopener noreferrer" })}
    >
      {children}
    </a>
  );
}
