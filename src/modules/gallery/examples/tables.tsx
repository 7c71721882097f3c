import {
  Button,
  date,
  Field,
  Form,
  form,
  integer,
  money,
  Notice,
  open,
  Panel,
  sum,
  Table,
  text,
  textArea,
} from "daybook";
import type { Example } from "../example.ts";

const shopping = form("shopping", {
  fields: { chosen: text({ readOnly: true, tracks: "lines.item" }), total: money({ computed: true }) },
  lines: {
    item: text({ required: true }),
    count: integer({ default: 1, width: "narrow" }),
    each: money(),
    cost: money({ computed: true }),
    by: date({ expanded: true }),
    remark: textArea({ expanded: true, maxLength: 20 }),
  },
})
  .lineCalc(["count", "each"], ["cost"], ({ count, each }) => ({ cost: each.times(count) }))
  .calc(["lines.cost"], ["total"], ({ lines }) => ({ total: sum(lines, "cost") }))
  .on("action", ({ selected, reply }) =>
    reply.show(<Notice>{`Buying ${selected.map(({ item }) => item).join(" and ")}`}</Notice>),
  )
  .on("submit", ({ values, reply }) =>
    reply.show(<Notice>{values.lines.map(({ item, remark }) => `${item} (${remark})`).join(", ")}</Notice>),
  );

const lines = [
  { item: "Tea", count: 2, each: "9.50" },
  { item: "Rice", count: 10, each: "100" },
  { item: "=Salt", count: 1, each: "20" },
];

export const tables: Example = {
  id: "tables",
  title: "Tables",
  definitions: [shopping],
  view: async (context) => (
    <>
      <h3>In-line, with further fields and any number selected</h3>
      <Form of={await open(context, shopping, { values: { lines } })}>
        <Table label="In-line" />
        <Panel id="shopping-foot" columns={2}>
          <Field name="chosen" />
          <Field name="total" />
        </Panel>
        <div class="row">
          <Button id="buy" action="buy">
            Buy the selected
          </Button>
          <Button id="shopping-submit" keys="Ctrl+S" submit>
            Submit
          </Button>
        </div>
      </Form>
      <h3>Pop-up, with one selected</h3>
      <Form of={await open(context, shopping, { as: "popup", values: { lines } })}>
        <Table label="Pop-up" edit="popup" select="single" />
        <Panel id="popup-foot" columns={2}>
          <Field name="chosen" />
          <Field name="total" />
        </Panel>
      </Form>
    </>
  ),
};
