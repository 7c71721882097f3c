import { type Decimal, decimal, type ValuesOf } from "daybook";
import type { invoice } from "./invoice.ts";
import { lineAmount } from "./totals.ts";

type Line = ValuesOf<typeof invoice>["lines"][number];

interface Excess {
  readonly problem: { readonly code: string; readonly params?: Record<string, string> };
  readonly field?: "product" | "qty" | "price" | "vatRate" | "whtRate";
  readonly key?: string;
}

const total = (lines: readonly Line[], measure: (line: Line) => Decimal): Decimal =>
  lines.reduce((sum, line) => sum.plus(measure(line)), decimal(0));
const quantity = (line: Line): Decimal => line.qty;
// Unrounded, so that returning a line in parts comes to exactly the whole.
const worth = (line: Line): Decimal => lineAmount(line).amount;

/** Between nothing and what was sold, which is negative for a line such as a rebate. */
function isWithin(returned: Decimal, sold: Decimal): boolean {
  return sold.lt(0) ? returned.gte(sold) && returned.lte(0) : returned.lte(sold) && returned.gte(0);
}

/** An invoice's lines, less what has been credited. */
export function linesLeft(sold: readonly Line[], credited: readonly Line[]): Omit<Line, "amount">[] {
  const taken = new Map(
    [...Map.groupBy(credited, (line) => line.product?.id)].map(([id, lines]) => [id, total(lines, quantity)]),
  );
  return sold.flatMap(({ amount: _, ...line }) => {
    const pending = taken.get(line.product?.id) ?? decimal(0);
    const used = pending.times(line.qty).lte(0)
      ? decimal(0)
      : pending.abs().lt(line.qty.abs())
        ? pending
        : line.qty;
    taken.set(line.product?.id, pending.minus(used));
    return used.eq(line.qty) ? [] : { ...line, qty: line.qty.minus(used) };
  });
}

/** Where a credit note, with those before it, returns more than was sold: in quantity, in value or in tax. */
export function excessIn(lines: readonly Line[], sold: readonly Line[], credited: readonly Line[]): Excess[] {
  const byProduct = (some: readonly Line[]) => Map.groupBy(some, (line) => line.product?.id);
  const [soldOf, creditedOf] = [byProduct(sold), byProduct(credited)];
  const excesses = [...byProduct(lines)].flatMap(([id, own]): Excess[] => {
    const [bought = [], earlier = []] = [soldOf.get(id), creditedOf.get(id)];
    const exceeds = (measure: (line: Line) => Decimal): boolean =>
      !isWithin(total(own, measure), total(bought, measure).minus(total(earlier, measure)));
    const params = {
      product: own[0]?.product?.code ?? "",
      left: total(bought, quantity).minus(total(earlier, quantity)).toFixed(),
    };
    const at = (code: string, field: Excess["field"], line = own.at(-1)): Excess[] => [
      { problem: { code, params }, field, key: line?.key },
    ];
    if (bought.length === 0) return at("creditNote.notSold", "product");
    if (exceeds(quantity)) return at("creditNote.quantity", "qty");
    if (exceeds(worth)) return at("creditNote.value", "price");
    return (["vatRate", "whtRate"] as const).flatMap((rate) =>
      own
        .filter((line) => !bought.some((other) => other[rate].eq(line[rate])))
        .flatMap((line) => at("creditNote.rate", rate, line)),
    );
  });
  const isOver = total([...lines, ...credited], worth)
    .abs()
    .gt(total(sold, worth).abs());
  return excesses.length === 0 && isOver ? [{ problem: { code: "creditNote.total" } }] : excesses;
}
