import { type Context, type Decimal, elevated, may, type PrintOptions, type Ref, read } from "daybook";
import { customer } from "../catalog/customer.ts";
import { TOTALS } from "./lines.ts";

/** A tax invoice must show the buyer's address and tax ID, even if the clerk may not open the customer. */
async function buyerOf(context: Context, ref: Ref | null): Promise<PrintOptions["party"]> {
  if (!ref) return undefined;
  const { name, address, taxId } = await read(elevated(context), customer, ref.id);
  const shown = (field: string, text: string): string =>
    may(context, customer) && !may(context, customer, "view", field) ? "" : text;
  return {
    label: "Customer",
    lines: [name, shown("address", address), shown("taxId", taxId && `${context.t("Tax ID")} ${taxId}`)],
  };
}

/** What an invoice and a credit note print alike. */
export async function salePrint(
  context: Context,
  buyer: Ref | null,
  withheld: Decimal,
): Promise<PrintOptions<(typeof TOTALS)[number], never>> {
  return {
    party: await buyerOf(context, buyer),
    totals: withheld.eq(0) ? ["net", "vat", "total"] : TOTALS,
    amount: "payable",
    signatures: ["sales.receivedBy", "sales.authorisedBy"],
  };
}
