import {
  Button,
  Field,
  Form,
  form,
  list,
  Notice,
  open,
  Panel,
  Region,
  Reminder,
  refusal,
  schema,
  text,
} from "daybook";
import { customer } from "../../catalog/customer.ts";
import type { Example } from "../example.ts";

const printer = form("printer", { fields: { queue: text({ default: "Front desk" }) } });

export const buttons: Example = {
  id: "buttons",
  title: "Buttons",
  definitions: [printer],

  routes: (app) =>
    app
      .post("/gallery/ping", () => <Notice>Pong</Notice>)
      .post("/gallery/jam", () => {
        throw refusal(409, "The paper is jammed.");
      })
      .post(
        "/gallery/weigh",
        ({ body: { file } }) => <Notice>{`${file.name} has ${file.size} bytes`}</Notice>,
        {
          body: schema.Object({ file: schema.File() }),
        },
      )
      .get("/gallery/count", async ({ context }) => (
        <Region id="count">{`${(await list(context, customer)).items.length} customers`}</Region>
      )),

  view: async (context) => (
    <>
      <div class="row">
        {(["plain", "primary", "success", "warning", "danger", "quiet"] as const).map((variant) => (
          <Button id={`button-${variant}`} variant={variant}>
            {variant}
          </Button>
        ))}
      </div>
      <div class="row">
        <Button id="button-small" size="small">
          small
        </Button>
        <Button id="button-slim" slim>
          slim
        </Button>
        <Button id="button-large" size="large" icon="star">
          large
        </Button>
        <Button id="button-icon" icon="printer" label="Print" />
        <Button
          id="button-own"
          colours={{ normal: "var(--info)", hover: "var(--success)", active: "var(--danger)" }}
        >
          own colours
        </Button>
      </div>
      <div class="row">
        <Button
          id="ping"
          before={[{ show: "pinging" }]}
          call="/gallery/ping"
          refresh="count"
          after={[{ hide: "pinging" }]}
        >
          Call and refresh
        </Button>
        <Button id="jam" call="/gallery/jam" failureTitle="Could not print" after={[{ show: "pinging" }]}>
          Call and fail
        </Button>
        <Button id="weigh" icon="upload" upload=".txt" call="/gallery/weigh">
          Upload
        </Button>
        <Region id="count" populate={{ from: "/gallery/count" }}>
          Not counted
        </Region>
        <Region id="pinging" hidden>
          Calling…
        </Region>
      </div>
      <Form of={await open(context, printer)}>
        <Panel id="printer-fields" columns={2}>
          <Field name="queue" />
        </Panel>
        <div class="row">
          <Button id="printer-save" submit confirm={{ title: "Use this printer?", field: "queue" }}>
            Save
          </Button>
        </div>
      </Form>
      <Reminder id="printer-reminder" for="printer" apply="/gallery/ping">
        The printer is saved, but not in use yet.
      </Reminder>
    </>
  ),
};
