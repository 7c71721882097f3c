import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { SetupError } from "../../src/forms/definition.ts";
import { planOf } from "../../src/forms/plan.ts";
import type { Texts } from "../../src/forms/protocol.ts";
import type { Sheet } from "../../src/forms/sheet.ts";

/** A sheet on a page. */
export interface Placed {
  readonly id: string;
  readonly sheet: Sheet;
}

const PlacedContext = createContext<Placed | undefined>(undefined);

export function useForm(): Placed {
  const placed = useContext(PlacedContext);
  if (!placed) throw new SetupError("Fields and grids belong inside a <Form>.");
  return placed;
}

/** What the form hands back with every request. */
export function Carry({ id, sheet, isUpdate }: Placed & { isUpdate?: boolean }): VNode {
  const { stored } = sheet;
  const carry: Texts = stored ? { id: String(stored.id), version: String(stored.version) } : {};
  const swap = isUpdate ? "outerHTML" : undefined;
  return (
    <input type="hidden" id={`${id}--carry`} value={JSON.stringify(carry)} data-carry hx-swap-oob={swap} />
  );
}

export function Form({ id, sheet, children }: Placed & { children: ComponentChildren }): VNode {
  const { definition } = sheet;
  return (
    <PlacedContext.Provider value={{ id, sheet }}>
      <form
        id={id}
        class="form"
        data-form={definition.name}
        data-plan={JSON.stringify(planOf(definition))}
        autocomplete="off"
        novalidate
      >
        <Carry id={id} sheet={sheet} />
        {children}
        <p class="form-status" role="alert" data-status />
      </form>
    </PlacedContext.Provider>
  );
}
