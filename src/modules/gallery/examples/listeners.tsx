import { Button, Form, form, integer, Notice, open, select, text } from "daybook";
import type { Example } from "../example.ts";

interface Stock {
  left(flavour: string): number;
}

const KITS: Readonly<Record<string, { topping: string }[]>> = {
  mango: [{ topping: "Sticky rice" }, { topping: "Sesame" }],
};

const sundae = form("sundae", {
  fields: {
    table: text({ readOnly: true }),
    flavour: select(["mango", "lime"]),
    scoops: integer(),
    said: text({ readOnly: true }),
  },
  lines: { topping: text() },
})
  .listen("stock", { left: (flavour: string) => (flavour === "mango" ? 3 : 9) })
  .listen("waiter", {
    watch: ["flavour", "scoops"],
    initialised: ({ params, set }) => set({ table: params.table }),
    validateValue({ field, values, listener, refuse }) {
      const left = listener<Stock>("stock")?.left(values.flavour) ?? 0;
      if (field === "scoops" && values.scoops > left)
        refuse({ code: "Only {left} are left.", params: { left } });
    },
    changed({ field, values, vars, set, setLines }) {
      vars.changes = Number(vars.changes ?? 0) + 1;
      set({ said: `${values.scoops} of ${values.flavour}` });
      if (field === "flavour") setLines(KITS[values.flavour] ?? []);
    },
    action: ({ params, vars, reply }) =>
      reply.show(<Notice>{`Table ${params.table} changed its mind ${vars.changes ?? 0} times`}</Notice>),
  });

export const listeners: Example = {
  id: "listeners",
  title: "Listeners",
  definitions: [sundae],
  view: async (context) => (
    <>
      <Form of={await open(context, sundae, { params: { table: "7" } })} />
      <div class="row">
        <Button id="sundae-bill" form="sundae" action="bill">
          Ask for the bill
        </Button>
      </div>
    </>
  ),
};
