import { Ask, Button, Dialog, Form, form, list, Modal, Notice, open, text } from "daybook";
import { customer } from "../../catalog/customer.ts";
import type { Example } from "../example.ts";

const KINDS = ["inform", "confirm", "yesNoCancel", "remove"] as const;
const toBrowser = { name: "galleryAnswer" };
const toServer = { name: "named", form: "host" };

const guest = form("guest", {
  fields: { title: text(), name: text({ required: true }) },
  layout: { columns: 2 },
});
const names = form("names", { fields: {}, lines: { code: text({ width: "medium" }), name: text() } });

const host = form("host", { fields: { guest: text({ readOnly: true, span: 2 }) } })
  .on("action", ({ name, reply }) => {
    const kind = KINDS.find((kind) => kind === name);
    if (kind)
      reply.show(
        <Ask kind={kind} title="From the server" text={`This one is "${kind}".`} returns={toBrowser} />,
      );
  })
  .on("dialogReturned", ({ result, value, set, reject, reply }) => {
    const name = String(Object(value).name);
    if (result !== "ok") reply.show(<Notice>Nobody was named</Notice>);
    else if (name === "Nobody") reject("Nobody cannot come.");
    else set({ guest: name });
  });

export const dialogs: Example = {
  id: "dialogs",
  title: "Dialogs",
  definitions: [host, guest, names],

  routes: (app) =>
    app
      .get("/gallery/guest", async ({ context, query }) => {
        const more = (
          <Button id="guest-terms" after={[{ open: "terms" }]}>
            Terms
          </Button>
        );
        return (
          <Dialog id="guest-dialog" title="Name a guest" focus="guest-name" ok="Invite" close buttons={more}>
            <Form of={await open(context, guest, { values: { title: query.title } })} />
          </Dialog>
        );
      })
      .get("/gallery/names", async ({ context }) => {
        const lines = (await list(context, customer, { limit: 8 })).items.map(({ code, name }) => ({
          code,
          name,
        }));
        return (
          <Dialog id="names-dialog" title="Customers" size="large" ok close returns={toBrowser}>
            <Form of={await open(context, names, { readOnly: true, values: { lines } })} />
          </Dialog>
        );
      }),

  view: async (context) => (
    <>
      <Form of={await open(context, host)} />
      <div class="row">
        <Button
          id="open-form"
          after={[{ open: "/gallery/guest", params: { title: "Dr" }, returns: toServer }]}
        >
          Form
        </Button>
        <Button id="open-table" after={[{ open: "/gallery/names" }]}>
          Table
        </Button>
        <Button id="open-text" after={[{ open: "terms" }]}>
          Text
        </Button>
        <Button id="open-html" after={[{ open: "rules" }]}>
          HTML
        </Button>
        <Button id="open-route" after={[{ open: "/gallery/count", title: "Any route" }]}>
          Route
        </Button>
      </div>
      <div class="row">
        {KINDS.map((kind) => (
          <Button id={`ask-${kind}`} form="host" action={kind}>
            {kind}
          </Button>
        ))}
      </div>
      <output id="browser-answer" />
      <Modal id="terms" title="Terms" tone="info" size="small" text={"Come <early>.\nLeave late."} close />
      <Modal id="rules" title="Rules" tone="warning" html="<p>No <strong>shoes</strong> indoors.</p>" />
    </>
  ),
};
