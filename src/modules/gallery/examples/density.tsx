import { Button, Form, form, Notice, open, text, textArea } from "daybook";
import type { Example } from "../example.ts";

const address = form("address", {
  fields: {
    street: text({ default: "18 Canal Road" }),
    town: text({ labelWidth: "narrow" }),
    floor: text({ noLabel: true, before: "Floor", spacing: "large" }),
    gate: text({ density: "normal" }),
    directions: textArea(),
  },
  layout: { columns: 2 },
}).on("submit", ({ values, reply }) => reply.show(<Notice>{values.street}</Notice>));

export const density: Example = {
  id: "density",
  title: "Density and locks",
  definitions: [address],
  view: async (context) => (
    <>
      <h3>Slim</h3>
      <Form of={await open(context, address, { as: "slim" })} density="slim" />
      <h3>Slim for in-line fields only, and read-only</h3>
      <Form of={await open(context, address, { as: "readOnly", readOnly: true })} density="slimInline" />
      <h3>Normal, and disabled</h3>
      <Form of={await open(context, address, { as: "disabled", disabled: true })} />
      <div class="row">
        <Button id="submit-locked" submit={["readOnly"]}>
          Try to submit the read-only one
        </Button>
      </div>
    </>
  ),
};
