import { application } from "daybook";
import { catalog } from "daybook/books";
import { orders } from "./src/orders.ts";

// In the order of the menu. "daybook/books" also has `sales`, `ledger` and `gallery`.
export default application({ modules: [orders, catalog] });
