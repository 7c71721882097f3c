import { application } from "daybook";
import { catalog } from "./catalog/index.ts";
import { gallery } from "./gallery/index.tsx";
import { ledger } from "./ledger/index.ts";
import { sales } from "./sales/index.ts";

/** What `daybook serve` runs in a folder that has no application of its own. */
export const books = application({ modules: [sales, ledger, catalog, gallery] });
