import {
  Button,
  type Context,
  type Fragment,
  formatted,
  Link,
  linkTo,
  list,
  money,
  type Pages,
  Region,
  Screen,
} from "daybook";
import { order } from "./order.ts";

// The fragment: it reads what it shows, and returns HTML.
async function openOrders(context: Context): Promise<Fragment> {
  const { items } = await list(context, order, { where: [["state", "=", "saved"]] });
  return (
    <Region id="open-orders">
      {items.length === 0 && <p class="empty">{context.t("Every order is confirmed.")}</p>}
      <ul class="items">
        {items.map(({ id, number, customer, total }) => (
          <li>
            <Link href={linkTo(order, id)}>{`${number} ${customer?.name}`}</Link>
            <span>{formatted(context, money(), total)}</span>
          </li>
        ))}
      </ul>
    </Region>
  );
}

// The route: sign-in and rights have been checked by the time that it runs.
export function routes(app: Pages) {
  return app.get("/open-orders", async ({ context }) => {
    const refresh = (
      <Button id="refresh" icon="refresh-cw" keys="Alt+R" refresh="open-orders">
        {context.t("Refresh")}
      </Button>
    );
    return (
      <Screen title={context.t("Open orders")} toolbar={refresh}>
        {await openOrders(context)}
      </Screen>
    );
  });
}
