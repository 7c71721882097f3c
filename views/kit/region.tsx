import type { ComponentChildren, VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import type { Populate } from "../../src/forms/protocol.ts";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import { Icon } from "./icon.tsx";
import { styling } from "./styling.ts";

export interface RegionProps extends Placement {
  readonly id: string;
  /** The forms and regions inside are then filled by this one request, and make none of their own. */
  readonly populate?: Populate;
  /** Fetches its content as soon as it is drawn. */
  readonly blank?: boolean;
  readonly hidden?: boolean;
  /** Cannot be used until the page has reached this edit stage. A page starts at 1. */
  readonly stage?: number;
  readonly children?: ComponentChildren;
}

/** Any content under an id, for steps to show, hide or redraw. */
export function Region({ id, populate, blank, hidden, stage, children, ...props }: RegionProps): VNode {
  return (
    <div
      id={id}
      {...styling("region", props)}
      hidden={hidden}
      inert={(stage ?? 1) > 1}
      data-region
      data-stage={stage}
      data-blank={blank || undefined}
      data-populate={populate && JSON.stringify(populate)}
    >
      {children}
    </div>
  );
}

export interface ReminderProps extends Placement {
  readonly id: string;
  /** The id of the form whose submit brings it up. */
  readonly for: string;
  /** The route that applies the settings. */
  readonly apply: string;
  /** They are waiting already when the page is drawn. */
  readonly pending?: boolean;
  readonly children: ComponentChildren;
}

/** Says that saved settings still need applying, until they are. */
export function Reminder({ id, apply, pending, children, ...props }: ReminderProps): VNode {
  const t = useT();
  return (
    <div
      id={id}
      {...styling("notice warning", props)}
      role="status"
      hidden={!pending}
      data-reminder={props.for}
    >
      <Icon name="triangle-alert" />
      <p>{children}</p>
      <Button id={`${id}-apply`} call={apply} after={[{ hide: id }]}>
        {t("action.apply")}
      </Button>
    </div>
  );
}
