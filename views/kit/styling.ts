import type { Placement } from "../../src/forms/definition/appearance.ts";

export function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(" ") || undefined;
}

/** The policy forbids `style` attributes, so the script applies `data-style` instead. */
export function styling(
  own: string | undefined,
  props: Pick<Placement, "class" | "style">,
): Record<string, string | undefined> {
  return { class: classes(own, props.class), "data-style": props.style };
}
