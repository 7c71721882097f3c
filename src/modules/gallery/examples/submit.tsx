import { Button, Form, form, integer, money, Notice, open, Region, text } from "daybook";
import type { Example } from "../example.ts";

const trip = form("trip", {
  fields: { place: text({ required: true }), nights: integer(), cost: money({ computed: true }) },
})
  .calc(["nights"], ["cost"], ({ nights }) => ({ cost: nights * 80 }))
  .on("initialised", ({ reply }) => reply.data("welcome"))
  .on("changed", ({ value, reply }) => reply.data(`${value} nights`), ["nights"])
  .on("submit", ({ values, reply }) => reply.data(`off to ${values.place}`));

const traveller = form("traveller", { fields: { name: text({ required: true }), passport: text() } })
  .on("submit", ({ values, reply }) => reply.show(<Notice>{`${values.name} is booked`}</Notice>))
  .on("action", ({ name, reply }) => {
    if (name === "domestic")
      reply.run({ disable: "traveller-passport" }, { hide: "visa-advice" }, { focus: "traveller-name" });
    if (name === "abroad")
      reply.run({ enable: "traveller-passport" }, { show: "visa-advice" }, { focus: "traveller-passport" });
  });

export const submit: Example = {
  id: "submit",
  title: "Submit, stages and hooks",
  definitions: [trip, traveller],
  view: async (context) => (
    <>
      <Form of={await open(context, trip)} master />
      <div class="row">
        <Button id="trip-next" variant="primary" keys="Ctrl+S" form="trip" submit after={[{ stage: 2 }]}>
          Submit and go on
        </Button>
      </div>
      <Region id="trip-stage-2" stage={2}>
        <Form of={await open(context, traveller)} />
        <Region id="visa-advice" hidden>
          Check whether you need a visa.
        </Region>
        <div class="row">
          <Button id="domestic" form="traveller" action="domestic">
            Domestic
          </Button>
          <Button id="abroad" form="traveller" action="abroad">
            Abroad
          </Button>
          <Button id="submit-both" submit={["trip", "traveller"]} after={[{ visit: "/m/customer" }]}>
            Submit both and leave
          </Button>
        </div>
      </Region>
      <ol id="hook-log" class="hint" />
    </>
  ),
};
