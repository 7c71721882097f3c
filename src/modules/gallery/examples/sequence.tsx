import { Button, Field, Form, form, Modal, open, Panel, StandIn, Tabs, text } from "daybook";
import type { Example } from "../example.ts";

const route = form("route", {
  fields: {
    second: text({ tabIndex: 2 }),
    first: text({ tabIndex: 1 }),
    badge: text(),
    inFront: text(),
    behind: text({ next: "inModal" }),
    inModal: text({ previous: "behind", next: "onward.last" }),
  },
});

const onward = form("onward", { fields: { passed: text(), last: text({ previous: "route.first" }) } });

export const sequence: Example = {
  id: "sequence",
  title: "Sequence",
  definitions: [route, onward],
  view: async (context) => (
    <>
      <Form of={await open(context, route)}>
        <Panel id="route-start" columns={3}>
          <Field name="second" />
          <Field name="first" />
          <StandIn name="badge">
            Hello, my name is <strong data-mirror />
          </StandIn>
        </Panel>
        <Tabs
          id="route-tabs"
          tabs={[
            { id: "route-front", label: "Front", content: <Field name="inFront" /> },
            { id: "route-back", label: "Back", content: <Field name="behind" /> },
          ]}
        />
        <Modal id="route-modal" title="On the way" size="small" close>
          <Field name="inModal" />
        </Modal>
      </Form>
      <Form of={await open(context, onward)} />
      <div class="row">
        <Button id="route-disable" after={[{ disable: "route" }]}>
          Disable the first form
        </Button>
        <Button id="route-enable" after={[{ enable: "route" }]}>
          Enable it
        </Button>
      </div>
    </>
  ),
};
