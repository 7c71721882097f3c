import { application } from "daybook";
import { catalog } from "./catalog/index.ts";
import { gallery } from "./gallery/index.tsx";
import { ledger } from "./ledger/index.ts";
import { sales } from "./sales/index.ts";

/** What `daybook serve` runs in a folder that has no application of its own. */
export const books = application({ modules: [sales, ledger, catalog, gallery] });

// What applications choose from, and extensions name.
export { customer } from "./catalog/customer.ts";
export { product } from "./catalog/product.ts";
export { section } from "./catalog/section.ts";
export { account } from "./ledger/account.ts";
export { journal } from "./ledger/journal.ts";
export { creditNote } from "./sales/credit-note.ts";
export { invoice } from "./sales/invoice.ts";
export { catalog, gallery, ledger, sales };
