import {
  addDays,
  type Context,
  type Decimal,
  form,
  formatted,
  integer,
  money,
  month,
  type Widget,
} from "daybook";
import { type Sales, salesBy } from "./figures.ts";
import { invoice } from "./invoice.ts";

const amount = (context: Context, value: Decimal): string => formatted(context, money(), value);

/** How long a bar is, from 0 to 100. Only a drawing depends on it, so a float will do. */
function share({ net }: Sales, all: readonly Sales[]): number {
  return (100 * Math.max(0, net.toNumber())) / Math.max(1, ...all.map((other) => other.net.toNumber()));
}

function lastYear({ formats: { workingDate } }: Context): { from: string; to: string } {
  return { from: `${addDays(`${workingDate.slice(0, 7)}-15`, -335).slice(0, 7)}-01`, to: workingDate };
}

const chart: Widget = {
  name: "salesByMonth",
  label: "Sales by month",
  description: "Net sales in each of the last twelve months",
  icon: "chart-column",
  size: { width: 7, height: 3 },
  isDefault: true,
  needs: invoice,
  async view(context) {
    const months = await salesBy(context, "month", lastYear(context));
    if (months.length === 0) return <p class="empty">{context.t("sales.none")}</p>;
    return (
      <ol class="chart">
        {months.map((sales) => (
          <li>
            <span>{amount(context, sales.net)}</span>
            <span class="chart-bar" data-style={`height:${share(sales, months) * 0.75}%`} />
            <span class="muted">{formatted(context, month(), sales.code)}</span>
          </li>
        ))}
      </ol>
    );
  },
};

const topCustomers: Widget = {
  name: "topCustomers",
  label: "Top customers",
  description: "Who bought most in the last twelve months",
  icon: "trophy",
  size: { width: 5, height: 3 },
  isDefault: true,
  needs: invoice,
  settings: form("topCustomersWidget", {
    fields: { count: integer({ label: "How many", required: true, default: 7, min: 1, max: 50 }) },
    layout: { columns: 1 },
  }),
  async view(context, { count }) {
    const best = (await salesBy(context, "customer", lastYear(context))).slice(0, Number(count) || 7);
    if (best.length === 0) return <p class="empty">{context.t("sales.none")}</p>;
    return (
      <ol class="items">
        {best.map(({ name, net }) => (
          <li>
            <span>{name}</span>
            <span>{amount(context, net)}</span>
          </li>
        ))}
      </ol>
    );
  },
};

export const widgets = [chart, topCustomers];
