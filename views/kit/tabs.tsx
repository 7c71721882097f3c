import type { ComponentChildren, VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import { styling } from "./styling.ts";

export interface TabsProps extends Placement {
  readonly id: string;
  readonly tabs: readonly {
    readonly id: string;
    readonly label: string;
    readonly content: ComponentChildren;
  }[];
}

/** The sequence runs through every tab, and opens each as it gets there. */
export function Tabs({ id, tabs, ...props }: TabsProps): VNode {
  return (
    <div id={id} {...styling("tabs", props)}>
      <div role="tablist" data-arrows>
        {tabs.map((tab, index) => (
          <button
            type="button"
            role="tab"
            id={`${tab.id}-tab`}
            aria-controls={tab.id}
            aria-selected={index === 0}
            data-tab
          >
            {tab.label}
          </button>
        ))}
      </div>
      {tabs.map((tab, index) => (
        <div role="tabpanel" id={tab.id} aria-labelledby={`${tab.id}-tab`} hidden={index > 0}>
          {tab.content}
        </div>
      ))}
    </div>
  );
}
