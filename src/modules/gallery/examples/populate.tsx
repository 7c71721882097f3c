import {
  Button,
  type Context,
  Form,
  type Fragment,
  form,
  integer,
  list,
  lookup,
  Notice,
  open,
  price,
  Region,
  Table,
  text,
} from "daybook";
import { customer } from "../../catalog/customer.ts";
import { product } from "../../catalog/product.ts";
import type { Example } from "../example.ts";

const chooser = form("chooser", {
  fields: { customer: lookup(customer, { span: 2 }), words: text(), most: integer({ default: 3 }) },
});
const card = form("card", { fields: { name: text({ span: 2 }), taxId: text({ label: "Tax ID", span: 2 }) } });
const offer = form("offer", { fields: {}, lines: { name: text(), price: price() } });
const label = form("label", { fields: { code: text(), name: text({ span: 2 }), price: price() } }).on(
  "submit",
  ({ values, reply }) =>
    reply.show(<Notice>{`Label for ${values.code}: ${values.name}, ${values.price}`}</Notice>),
);

// One route fills both the card and the table.
async function details(context: Context, query?: Record<string, string | undefined>): Promise<Fragment> {
  const [found] = query?.customer
    ? (await list(context, customer, { q: query.customer, limit: 1 })).items
    : [];
  const offers = query
    ? (await list(context, product, { q: query.words, limit: Number(query.most) || 3 })).items
    : [];
  const keys = ["master.customer", "master.words", { key: "master.most", passive: true }];
  return (
    <Region id="details" populate={{ from: "/gallery/details", keys }}>
      <Form
        of={
          await open(context, card, {
            blank: !query,
            readOnly: true,
            values: { name: found?.name, taxId: found?.taxId },
          })
        }
      />
      <Form
        of={
          await open(context, offer, {
            blank: !query,
            readOnly: true,
            values: { lines: offers.map(({ name, price }) => ({ name, price })) },
          })
        }
      >
        <Table label="Offers" select="single" />
      </Form>
    </Region>
  );
}

// This form is keyed by one of its own fields.
async function labelFor(context: Context, code?: string): Promise<Fragment> {
  const [found] = code ? (await list(context, product, { q: code, limit: 1 })).items : [];
  const values = { code: found?.code, name: found?.name, price: found?.price };
  return (
    <Form of={await open(context, label, { values })} populate={{ from: "/gallery/label", keys: ["code"] }} />
  );
}

export const populate: Example = {
  id: "populate",
  title: "Populate",
  definitions: [chooser, card, offer, label],
  routes: (app) =>
    app
      .get("/gallery/details", ({ context, query }) => details(context, query))
      .get("/gallery/label", ({ context, query }) => labelFor(context, query.code)),
  view: async (context) => (
    <>
      <Form of={await open(context, chooser)} master />
      {await details(context)}
      {await labelFor(context)}
      <div class="row">
        <Button id="label-print" keys="Ctrl+S" form="label" submit>
          Print the label
        </Button>
      </div>
    </>
  ),
};
