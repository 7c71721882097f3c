import type { Module } from "daybook";
import { routes } from "./open-orders.tsx";
import { order } from "./order.ts";

export const orders: Module = {
  name: "orders",
  label: "Orders",
  definitions: [order],
  routes,
  links: [{ label: "Open orders", href: "/open-orders", icon: "inbox" }],
};
