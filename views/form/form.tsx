import type { ComponentChildren, VNode } from "preact";
import type { Density, Placement } from "../../src/forms/definition/appearance.ts";
import { listenersOf } from "../../src/forms/definition/listeners.ts";
import { planOf } from "../../src/forms/definition/plan.ts";
import type { Populate } from "../../src/forms/protocol.ts";
import type { Opened } from "../../src/records/open.ts";
import { styling } from "../kit/styling.ts";
import { useSignedIn, useViewer } from "../viewer.tsx";
import { Layout } from "./layout.tsx";
import { OpenedContext } from "./opened.ts";

export interface FormProps extends Placement {
  readonly of: Opened;
  readonly density?: Density;
  /** Other components can then call its fields `master.NAME`. */
  readonly master?: boolean;
  readonly populate?: Populate;
  readonly autofocus?: boolean;
  /** It starts out with changes that are not saved. */
  readonly isModified?: boolean;
  /** Without any, the definition's own layout is drawn. */
  readonly children?: ComponentChildren;
}

export function Form({
  of: opened,
  density,
  master,
  populate,
  autofocus,
  isModified,
  children,
  ...props
}: FormProps): VNode {
  const { id, definition, sheet } = opened;
  return (
    <OpenedContext.Provider value={opened}>
      <form
        id={id}
        {...styling("form", props)}
        data-form={definition.name}
        data-plan={JSON.stringify(planOf(definition))}
        data-density={density ?? definition.layout.density}
        data-present={sheet.view.page}
        data-record={sheet.stored && `${definition.storedAs} ${sheet.stored.id}`}
        data-hears-frame={listenersOf(definition, "frame").length > 0 || undefined}
        data-modified={isModified || undefined}
        data-lock={sheet.view.lock}
        data-master={master || undefined}
        data-blank={sheet.view.isBlank || undefined}
        data-populate={populate && JSON.stringify(populate)}
        data-reports-closing={listenersOf(definition, "closed").length > 0 || undefined}
        data-opening={sheet.reply.steps.length > 0 ? JSON.stringify(sheet.reply.steps) : undefined}
        autocomplete="off"
        novalidate
      >
        <input
          type="hidden"
          id={`${id}--carry`}
          value={useViewer().carryOf(useSignedIn(), sheet)}
          data-carry
        />
        {children ?? <Layout autofocus={autofocus} />}
        <p class="form-status" role="alert" data-status />
        {sheet.reply.fragments.length > 0 && (
          <template data-opening>{sheet.reply.fragments as VNode[]}</template>
        )}
      </form>
    </OpenedContext.Provider>
  );
}
