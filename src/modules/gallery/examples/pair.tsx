import { Button, Field, Form, type Fragment, form, list, open, Panel, Region, text } from "daybook";
import { product } from "../../catalog/product.ts";
import type { Example } from "../example.ts";

const priceCheck = form("priceCheck", { fields: { words: text({ label: "Find a product" }) } });

// The fragment: props in, HTML out.
function Prices({ rows }: { rows: readonly string[] }): Fragment {
  return (
    <Region id="prices" populate={{ from: "/gallery/prices", keys: ["priceCheck.words"] }}>
      {rows.length > 0 ? rows.map((row) => <p>{row}</p>) : <p>Type part of a name, and press Enter.</p>}
    </Region>
  );
}

export const pair: Example = {
  id: "pair",
  title: "A route and a fragment",
  definitions: [priceCheck],

  // The route: read the request, do the work, return the fragment.
  routes: (app) =>
    app.get("/gallery/prices", async ({ context, query }) => {
      const { items } = await list(context, product, { q: query.words, limit: 5 });
      return <Prices rows={items.map(({ name, price }) => `${name}: ${price.toFixed(2)}`)} />;
    }),

  view: async (context) => (
    <>
      <Form of={await open(context, priceCheck)}>
        <Panel id="price-question" columns={2}>
          <Field name="words" />
        </Panel>
      </Form>
      <Prices rows={[]} />
      <div class="row">
        <Button id="prices-again" icon="refresh-cw" refresh="prices">
          Check again
        </Button>
      </div>
    </>
  ),
};
