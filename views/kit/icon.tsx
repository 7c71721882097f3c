import type { VNode } from "preact";
import { shapesOf } from "../../src/app/icons.ts";

export function Icon({ name }: { name: string }): VNode {
  return (
    <svg
      class="icon"
      viewBox="0 0 24 24"
      aria-hidden="true"
      dangerouslySetInnerHTML={{ __html: shapesOf(name) }}
    />
  );
}
