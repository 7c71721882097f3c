import {
  type AlertType,
  alert,
  Button,
  type CardTemplate,
  type Channel,
  Dialog,
  Field,
  Form,
  type Fragment,
  form,
  type Job,
  JobProgress,
  lookup,
  Modal,
  open,
  publish,
  Region,
  Shortcut,
  startJob,
  text,
} from "daybook";
import { customer } from "../../catalog/customer.ts";
import type { Example } from "../example.ts";

const shout: Channel<string> = { name: "galleryShout", filter: ({ user }) => user.isAdmin };

const greeting: AlertType<{ from: string }> = {
  name: "galleryGreeting",
  title: (_, { from }) => `Greetings from ${from}`,
  detail: () => <p>An alert is stored until it is read.</p>,
  actions: () => [{ label: "See customers", steps: [{ tab: "/m/customer" }] }],
};

const counting: Job<{ to: number }> = {
  name: "galleryCount",
  label: "Counting",
  async run(_, { to }, progress) {
    await progress.report(20, "Warming up", "warning");
    const part = progress.part(20, 100);
    for (let count = 1; count <= to; count++)
      await Bun.sleep(50).then(() => part.report((100 * count) / to, "Counting", "info"));
    return { file: new File([`Counted to ${to}`], "count.txt") };
  },
};

const signed: CardTemplate = {
  name: "gallerySigned",
  label: "With a footnote",
  options: { note: "No note" },
  view: ({ standard, options }) => (
    <>
      {standard as Fragment}
      <p class="muted">{options.note}</p>
    </>
  ),
};

const visit = form("visit", {
  fields: {
    host: lookup(customer, { span: 2, card: { template: "gallerySigned", options: { note: "Ring twice" } } }),
    gift: text({ required: true }),
    told: text({ readOnly: true }),
  },
}).on("frame", ({ name, values, set, reject }) => {
  if (name === "closing" && values.gift === "cake") reject("Finish the cake first.");
  else set({ told: name });
});

export const workspace: Example = {
  id: "workspace",
  title: "Workspace",
  definitions: [visit],
  parts: {
    channels: [shout],
    alerts: [greeting],
    jobs: [counting],
    cards: [signed],
    messageDetails: [{ name: "gallery.rain", view: (_, { text }) => <p>{`${text} Take an umbrella.`}</p> }],
  },

  routes: (app) =>
    app
      .post("/gallery/shout", ({ context }) => publish(context, shout, "Hello, admins").then(() => ""))
      .post("/gallery/greet", ({ context }) =>
        alert(context, greeting, { from: context.user.name }).then(() => ""),
      )
      .post("/gallery/count", async ({ context }) => (
        <Dialog id="counting" title="Counting" blocks="frame" close>
          <JobProgress job={await startJob(context, counting, { to: 30 })} follow />
        </Dialog>
      )),

  view: async (context) => (
    <>
      <Form of={await open(context, visit)}>
        <Field name="host" />
        <Field name="told" />
        <Modal id="visit-extras" title="Extras" size="small" blocks="frame" close>
          <Field name="gift" />
        </Modal>
      </Form>
      <div class="row">
        <Button id="visit-submit" submit={["visit"]}>
          Submit
        </Button>
        <Button id="rain" after={[{ message: "It may rain.", code: "gallery.rain", locator: "visit.host" }]}>
          Message
        </Button>
        <Button id="shout" call="/gallery/shout">
          Push
        </Button>
        <Button id="greet" call="/gallery/greet">
          Alert
        </Button>
        <Button id="count-up" call="/gallery/count">
          Job
        </Button>
      </div>
      <Shortcut
        code="galleryExtras"
        keys="Alt+J"
        description="Open the extras"
        steps={[{ open: "visit-extras" }]}
      />
      <Region id="heard" />
    </>
  ),
};
