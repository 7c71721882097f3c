import type { VNode } from "preact";
import type { InternalStep, Step } from "../../src/forms/steps.ts";

export function Steps({ steps }: { steps: readonly InternalStep[] }): VNode | null {
  return steps.length === 0 ? null : (
    <template {...{ hx: "", type: "steps" }} data-steps={JSON.stringify(steps)} />
  );
}

/** Has the browser take some steps, once the rest of the reply is in place. */
export function Run({ steps }: { steps: readonly Step[] }): VNode {
  return <Steps steps={steps} />;
}
